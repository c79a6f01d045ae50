# The line format language. src/line/syntax/lexer.ts makes the tokens. An item is one token here: the validator hands its text
# to the grammar in spec.ne, and checks what a grammar cannot, such as filters' names, their arguments and the limits.

@preprocessor esmodule

@{%
const kind = (name) => ({ test: (token) => token.kind === name });
const text = kind("text");         // anything outside braces
const sectionStart = kind("sectionStart"); // {?
const groupStart = kind("groupStart");     // {(
const groupEnd = kind("groupEnd"); // the ) that ends a group
const open = kind("open");         // {
const close = kind("close");       // }
const name = kind("name");         // msg, req.id, $place, $icon[level], upper
const quoted = kind("quoted");     // 'Name: ', "{"
const rest = kind("rest");         // ...
const bar = kind("bar");           // |
const left = kind("left");         // the ( after a filter's name
const right = kind("right");       // )
const comma = kind("comma");       // a comma and the blanks after it
const number = kind("number");     // 2, -0.5
const colon = kind("colon");       // :
const least = kind("least");       // <5, >7, ^9, <*, >
const most = kind("most");         // .30
const item = kind("item");         // bold red, $level[level], dim,_
const mistake = kind("mistake");   // stands in for what was rejected, so that the rest is checked too

// Lists are linked: copying an array at each step would take quadratic time.
const list = (last, before) => ({ last, before });
const nothing = () => undefined;
const field = ([open, source, filters, options, close]) => ({ kind: "field", open, source, filters, ...options, close });
const group = ([open, parts, end, ...tail]) => field([open, { kind: "group", parts, end }, ...tail]);
const others = ([open, , filters, item, close]) => ({ kind: "rest", open, filters, item, close });
%}

parts -> null                                  {% nothing %}
       | parts part                            {% ([parts, part]) => list(part, parts) %}

part -> %text                                  {% ([token]) => ({ kind: "text", token }) %}
      | %open source filters options %close    {% field %}
      | %groupStart parts %groupEnd filters options %close  {% group %}
      | %open %rest filters items %close       {% others %}
      | %sectionStart parts %close             {% ([open, parts, close]) => ({ kind: "section", open, parts, close }) %}
      | %mistake                               {% ([token]) => ({ kind: "mistake", token }) %}

source -> %name                                {% id %}
        | %quoted                              {% id %}

filters -> null                                {% nothing %}
         | filters %bar filter                 {% ([filters, , filter]) => list(filter, filters) %}

filter -> %name                                {% ([name]) => ({ name, last: name }) %}
        | %name %left %right                   {% ([name, , last]) => ({ name, last }) %}
        | %name %left arguments %right         {% ([name, , args, last]) => ({ name, args, last }) %}

arguments -> argument                          {% ([argument]) => list(argument) %}
           | arguments %comma argument         {% ([args, , argument]) => list(argument, args) %}

argument -> source                             {% id %}
          | %number                            {% id %}

options -> null                                {% nothing %}
         | %colon widths                       {% ([, widths]) => widths %}
         | %colon widths %item                 {% ([, widths, item]) => ({ ...widths, item }) %}
         | %colon %item                        {% ([, item]) => ({ item }) %}

widths -> %least                               {% ([least]) => ({ least }) %}
        | %most                                {% ([most]) => ({ most }) %}
        | %least %most                         {% ([least, most]) => ({ least, most }) %}

items -> null                                  {% nothing %}
       | %colon %item                          {% ([, item]) => item %}
