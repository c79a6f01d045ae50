import { existsSync } from "node:fs";
import { ColError, displayOf, escapeControls, excerpt } from "../../core/index.js";
import { defineCommand, THEME_OPTIONS, UsageError } from "../command.js";
import { runFilter, UNCHANGED } from "../io/filter.js";
import { lineFilter } from "../io/line-filter.js";

const UNICODE_ONLY = /(?<!\\)(?:\\\\)*\\[pPu]\{/;

/** Unicode mode gives `\p{…}`, but forbids needless escapes such as `\-`, which people bring from grep. */
function compilePattern(source: string, flags: string): RegExp {
  const spelledOut = source.replace(/\\([^])/gu, (escape, character: string) =>
    /[a-z\d]/i.test(character) ? escape : `\\u{${character.codePointAt(0)!.toString(16)}}`,
  );
  const attempts = [[source, "u"], UNICODE_ONLY.test(source) ? [spelledOut, "u"] : [source, ""]] as const;
  let failure = "";
  for (const [pattern, mode] of attempts) {
    try {
      return new RegExp(pattern, flags + mode);
    } catch (error) {
      failure = (error as Error).message.replace(pattern, () => source);
    }
  }
  throw new ColError("syntax", `${escapeControls(failure)}\nFor literal text, add -F`);
}

export const highlight = defineCommand({
  name: "highlight",
  usage: { "[PATTERN SPEC]... [FILE]": "style the matches; with no pattern, a log" },
  details: `A PATTERN is a JavaScript RegExp. Its SPEC has one item, or one for each group.
With none, levels, times, URLs, paths, addresses, keys and numbers are styled.`,
  options: {
    "ignore-case": { short: "i", help: "match in any letter case" },
    "fixed-strings": { short: "F", help: "patterns are literal text" },
    line: { help: "style each whole line that matches" },
    refresh: { help: "drop the input's own styles" },
    ...THEME_OPTIONS,
  },
  examples: ["tail -f app.log | colfmt highlight", "colfmt highlight 'ERROR|FATAL' wbor '(\\w+)=(\\S+)' y,rb app.log"],
  async run({ operands, options, col, specs, host }) {
    const files = operands.slice(operands.length - (operands.length % 2));
    if (files.some((file) => file !== "-" && !existsSync(file))) {
      throw new UsageError(
        `No such file: ${excerpt(files[0]!)}\nhighlight takes pairs of a pattern and a spec, and then a file`,
      );
    }
    const [{ escapePattern }, { lineHighlighter }, { themedLogRules }] = await Promise.all([
      import("../../highlight/rules.js"),
      import("../../highlight/highlighter.js"),
      import("../log-rules.js"),
    ]);
    const rules = operands.length < 2 ? themedLogRules(specs) : [];
    if (rules.length > 0 && options.line) throw new UsageError("--line takes a pattern and a spec");
    for (let index = 0; index + 1 < operands.length; index += 2) {
      const source = options["fixed-strings"] ? escapePattern(operands[index]!) : operands[index]!;
      const match = compilePattern(source, options["ignore-case"] ? "i" : "");
      rules.push({ match, style: specs.resolve(operands[index + 1]!), line: options.line });
    }
    const highlightLine = lineHighlighter(rules, options.refresh ?? false);
    const display = displayOf(col);
    return runFilter(
      host,
      files,
      col.level || options.refresh ? lineFilter((line) => highlightLine(line, display)) : UNCHANGED,
    );
  },
});
