import { ColError, displayOf, escapeControls } from "../../../core/index.js";
import type { Rule } from "../../highlight/rules.js";
import { defineCommand, THEME_OPTIONS, UsageError } from "../command.js";
import { runFilter, UNCHANGED } from "../filter.js";
import { lineFilter } from "../line-filter.js";

/** Unicode mode gives `\p{…}`, but forbids needless escapes such as `\-`, which people bring from grep. */
function compilePattern(source: string, flags: string): RegExp {
  let failure = "";
  for (const mode of ["u", ""]) {
    try {
      return new RegExp(source, flags + mode);
    } catch (error) {
      failure = (error as Error).message;
    }
  }
  throw new ColError("syntax", `${escapeControls(failure)}\nFor literal text, add -F`);
}

export const highlight = defineCommand({
  name: "highlight",
  usage: { "PATTERN SPEC ...": "style the matches, or their groups, in stdin" },
  details: "A PATTERN is a JavaScript RegExp. Its SPEC has one item, or one for each group.",
  options: {
    "ignore-case": { short: "i", help: "match in any letter case" },
    "fixed-strings": { short: "F", help: "patterns are literal text" },
    line: { help: "style each whole line that matches" },
    refresh: { help: "drop the input's own styles" },
    ...THEME_OPTIONS,
  },
  examples: ["tail -f app.log | colfmt highlight 'ERROR|FATAL' wbor '(\\w+)=(\\S+)' y,rb"],
  async run({ operands, options, col, specs }) {
    if (operands.length === 0 || operands.length % 2)
      throw new UsageError("highlight takes pairs of a pattern and a spec");
    const [{ escapePattern }, { lineHighlighter }] = await Promise.all([
      import("../../highlight/rules.js"),
      import("../../highlight/highlighter.js"),
    ]);
    const rules: Rule[] = [];
    for (let index = 0; index < operands.length; index += 2) {
      const source = options["fixed-strings"] ? escapePattern(operands[index]!) : operands[index]!;
      const match = compilePattern(source, options["ignore-case"] ? "i" : "");
      rules.push({ match, style: specs.resolve(operands[index + 1]!), line: options.line });
    }
    const highlightLine = lineHighlighter(rules, options.refresh ?? false);
    const display = displayOf(col);
    return runFilter([], col.level || options.refresh ? lineFilter((line) => highlightLine(line, display)) : UNCHANGED);
  },
});
