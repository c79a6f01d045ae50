import { parse, fragmentsOf } from "../../core/index.js";
import { defineCommand, THEME_OPTIONS, UsageError } from "../command.js";
import { print, printLines } from "../io/output.js";
import { LOCALE_OPTION } from "../locale-option.js";

/** Each item as the user wrote it, with single spaces. */
function writtenItems(spec: string): string[] {
  const items: string[][] = [[]];
  for (const { text } of fragmentsOf(spec)) {
    if (text === ",") items.push([]);
    else items.at(-1)!.push(text.replace(/\s+/g, " "));
  }
  return items.map((words) => words.join(" "));
}

export const explain = defineCommand({
  name: "explain",
  usage: { SPEC: "say what a spec or a line format means" },
  options: { ...LOCALE_OPTION, ...THEME_OPTIONS },
  examples: [
    "colfmt explain rb,_i,g_ow",
    "colfmt explain '{level:<5 bold} {msg}'",
    "colfmt explain --theme app.yaml log.error",
  ],
  async run({ operands: [operand, ...extra], options, col, specs, host }) {
    if (operand === undefined || extra.length > 0)
      throw new UsageError("explain takes one spec or line format; quote it if it has spaces");
    const { explainLine, meansLine } = await import("../explain-line.js");
    if (meansLine(operand, specs)) return printLines(host, explainLine(operand, specs, col, options.locale));
    const spec = specs.resolve(operand);
    const items = parse(spec);
    const written = writtenItems(spec);
    const columns = Math.max(...written.map((text) => text.length));
    for (const [index, attributes] of items.entries()) {
      await print(
        host,
        `${written[index]!.padEnd(columns)}  ${col(attributes.join(" ") || "no style").fmt(attributes)}\n`,
      );
    }
  },
});
