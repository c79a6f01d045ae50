// The work of `colfmt highlight`.
import { existsSync } from "node:fs";
import { displayOf, escapeControls, excerpt, faultError } from "../core/index.js";
import { escapePattern, lineHighlighter, themedLogRules } from "../highlight/index.js";
import { usageError, UsageError, type Invocation } from "./command.js";
import type { HIGHLIGHT_OPTIONS } from "./commands/highlight.js";
import { runFilter, UNCHANGED } from "./io/filter.js";
import { lineFilter } from "./io/line-filter.js";

/** An unescaped `\p{`, `\P{` or `\u{`, which only Unicode mode understands. */
const NEEDS_UNICODE_MODE = /(?<!\\)(?:\\\\)*\\[pPu]\{/;

/** Rewrites each escaped punctuation mark in a form that Unicode mode allows: `\-` becomes `\u{2d}`. */
function withCodePointEscapes(source: string): string {
  return source.replace(/\\(.)/gsu, (escape, character: string) =>
    /[a-z\d]/i.test(character) ? escape : `\\u{${character.codePointAt(0)!.toString(16)}}`,
  );
}

/** Tries Unicode mode first. It forbids needless escapes such as `\-`, which people bring from grep, so there is a fallback. */
function compilePattern(source: string, flags: string): RegExp {
  try {
    return new RegExp(source, `${flags}u`);
  } catch {
    const needsUnicode = NEEDS_UNICODE_MODE.test(source);
    const fallback = needsUnicode ? withCodePointEscapes(source) : source;
    try {
      return new RegExp(fallback, needsUnicode ? `${flags}u` : flags);
    } catch (error) {
      const messageAsTyped = (error as Error).message.replace(fallback, () => source);
      throw faultError({ code: "syntax", title: escapeControls(messageAsTyped), advice: "For literal text, add -F" });
    }
  }
}

export function highlightInput({
  operands,
  options,
  col,
  specs,
  host,
}: Invocation<typeof HIGHLIGHT_OPTIONS>): Promise<void> {
  // The operands come in pairs, so an odd one at the end is the file.
  const file = operands.length % 2 === 1 ? operands.at(-1)! : "-";
  if (file !== "-" && !existsSync(file)) {
    const advice = "highlight takes pairs of a pattern and a spec, and then a file";
    throw usageError(`No such file: ${excerpt(file)}`, { advice });
  }
  const hasPatterns = operands.length >= 2;
  if (options.line && !hasPatterns) throw new UsageError("--line takes a pattern and a spec");
  const rules = hasPatterns ? [] : themedLogRules(specs.specAt);
  for (let index = 0; index + 1 < operands.length; index += 2) {
    const source = options["fixed-strings"] ? escapePattern(operands[index]!) : operands[index]!;
    const match = compilePattern(source, options["ignore-case"] ? "i" : "");
    rules.push({ match, style: specs.resolve(operands[index + 1]!), line: options.line });
  }
  const highlightLine = lineHighlighter(rules, options.refresh ?? false);
  if (col.level === 0 && !options.refresh) return runFilter(host, [file], UNCHANGED);
  const display = displayOf(col);
  return runFilter(
    host,
    [file],
    lineFilter((line) => highlightLine(line, display)),
  );
}
