import { plain, type ColFunction } from "../core/index.js";
import { GLOBAL_OPTIONS, type Command, type Options } from "./command.js";
import { specKey } from "./letters.js";

const LEFT_COLUMNS = 30;

function section(title: string, lines: readonly string[], col: ColFunction): string {
  return lines.length > 0 ? `${col.green.bold(`${title}:`)}\n${lines.map((line) => `  ${line}\n`).join("")}` : "";
}

/** What to type, with its placeholders, beside what it does. If it is too long for that, it gets a line of its own. */
function entry(typed: string, placeholders: string | undefined, job: string, col: ColFunction): string[] {
  const left = col.cyan.bold(typed) + (placeholders ? ` ${col.cyan(placeholders)}` : "");
  const gap = LEFT_COLUMNS - plain(left).length;
  return gap >= 2 ? [left + " ".repeat(gap) + job] : [left, " ".repeat(LEFT_COLUMNS) + job];
}

function usageLines({ name, usage }: Command, col: ColFunction): string[] {
  return Object.entries(usage).flatMap(([form, job]) => entry(`colfmt ${name}`.trimEnd(), form, job, col));
}

function optionLines(options: Options, col: ColFunction): string[] {
  return Object.entries(options).flatMap(([name, { short, value, help }]) =>
    entry(`${short ? `-${short},` : "   "} --${name}`, value, help, col),
  );
}

/** A command's help. The one with no name lists them all, and explains specs. */
export function helpFor(command: Command, all: readonly Command[], col: ColFunction): string {
  const listed = command.name ? [command] : all;
  const details = command.name ? command.details : specKey(col);
  const usage = listed.flatMap((each) => usageLines(each, col));
  const sections = [
    section("Usage", usage, col),
    details && `${details}\n`,
    section("Options", optionLines({ ...command.options, ...GLOBAL_OPTIONS }, col), col),
    section("Examples", command.examples, col),
  ];
  return sections.filter(Boolean).join("\n");
}
