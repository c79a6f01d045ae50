# The line format language. src/line/lexer.ts makes the tokens. An item is one token here: the validator hands
# its text to the grammar in spec.ne, and checks what a grammar cannot, such as filters' names and limits.

@preprocessor esmodule

@{%
const kind = (name) => ({ test: (token) => token.kind === name });
const text = kind("text");         // anything outside braces
const sectionStart = kind("sectionStart"); // {?
const open = kind("open");         // {
const close = kind("close");       // }
const name = kind("name");         // msg, req.id, upper
const quoted = kind("quoted");     // 'Name: ', "{"
const rest = kind("rest");         // ...
const bar = kind("bar");           // |
const colon = kind("colon");       // :
const least = kind("least");       // <5, >7, ^9
const most = kind("most");         // .30
const item = kind("item");         // bold red, $level[level], dim,_
const mistake = kind("mistake");   // stands in for a rejected field, so that the next ones are checked too

// Lists are linked: copying an array at each step would take quadratic time.
const list = (last, before) => ({ last, before });
const nothing = () => undefined;
const field = ([open, source, filters, options, close]) => ({ kind: "field", open, source, filters, ...options, close });
%}

parts -> null                                  {% nothing %}
       | parts part                            {% ([parts, part]) => list(part, parts) %}

part -> %text                                  {% ([token]) => ({ kind: "text", token }) %}
      | %open source filters options %close    {% field %}
      | %open %rest items %close               {% ([open, , item, close]) => ({ kind: "rest", open, item, close }) %}
      | %sectionStart parts %close             {% ([, parts]) => ({ kind: "section", parts }) %}
      | %mistake                               {% ([token]) => ({ kind: "mistake", token }) %}

source -> %name                                {% id %}
        | %quoted                              {% id %}

filters -> null                                {% nothing %}
         | filters %bar %name                  {% ([filters, , name]) => list(name, filters) %}

options -> null                                {% nothing %}
         | %colon widths                       {% ([, widths]) => widths %}
         | %colon widths %item                 {% ([, widths, item]) => ({ ...widths, item }) %}
         | %colon %item                        {% ([, item]) => ({ item }) %}

widths -> %least                               {% ([least]) => ({ least }) %}
        | %most                                {% ([most]) => ({ most }) %}
        | %least %most                         {% ([least, most]) => ({ least, most }) %}

items -> null                                  {% nothing %}
       | %colon %item                          {% ([, item]) => item %}
