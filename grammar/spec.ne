# The spec language. src/core/spec/lexer.ts makes the tokens, and looks names and letters up in the
# vocabulary table. The validator checks what a grammar cannot: ranges, conflicts and references.

@preprocessor esmodule

@{%
const kind = (name) => ({ test: (token) => token.kind === name });
const gap = kind("gap");             // ends a word: white space, or nothing before a comma or the end
const styleName = kind("styleName"); // bold, curly_underline, dim, none
const colorName = kind("colorName"); // red, bright_red, redBright, gray, default
const place = kind("place");         // "on" or "under", apart or joined: on red, on_red, bgRed
const number = kind("number");       // 208
const hex = kind("hex");             // #f80, #ff8800, ff8800, 0xff8800
const rgb = kind("rgb");
const lightDark = kind("lightDark");
const reference = kind("reference"); // $brand, $log.error; only a theme resolves it
const mistake = kind("mistake");     // stands in for a rejected word, so that the next ones are checked too
const colorLetter = { test: (token) => token.kind === "letter" && token.color !== undefined };
const styleLetter = { test: (token) => token.kind === "letter" && token.effect !== undefined };

// Lists are linked: copying an array at each step would take quadratic time.
const list = (last, before) => ({ last, before });
const word = (kind, tokens) => ({ kind, tokens, start: tokens[0].start });
const placed = ([{ place, start }, color]) => ({ kind: "color", tokens: [color], start, place });
const rgbCall = ([name, , red, , green, , blue]) => ({ ...name, inner: [red, green, blue] });
const lightDarkCall = ([name, , light, , dark]) => ({ ...name, inner: [light, dark] });
%}

spec -> item                                  {% ([item]) => list(item) %}
      | spec "," item                         {% ([spec, , item]) => list(item, spec) %}

item -> word %gap                             {% ([word]) => list(word) %}
      | item word %gap                        {% ([item, word]) => list(word, item) %}

word -> abbreviation                          {% ([letters]) => word("abbreviation", letters) %}
      | %styleName                            {% (tokens) => word("style", tokens) %}
      | color                                 {% (tokens) => word("color", tokens) %}
      | %place color                          {% placed %}
      | %mistake                              {% (tokens) => word("mistake", tokens) %}

# 9 + 9 × 11 + 9 × 11 × 9 = 999 abbreviations: r, rb, _b, gbow, __ow, r___
abbreviation -> colorCode
              | colorCode styleCode
              | colorCode styleCode backgroundCode

colorCode -> %colorLetter                     {% id %}
           | "_"                              {% id %}

styleCode -> %styleLetter                     {% id %}
           | "_"                              {% id %}

backgroundCode -> "o" %colorLetter            {% ([, letter]) => letter %}
                | "_" "_"                     {% id %}

color -> %colorName                                     {% id %}
       | %number                                        {% id %}
       | %hex                                           {% id %}
       | %reference                                     {% id %}
       | %rgb "(" %number "," %number "," %number ")"   {% rgbCall %}
       | %lightDark "(" color "," color ")"             {% lightDarkCall %}
