import { GLOBAL_OPTIONS, type Command, type Options } from "./command.js";

const LEFT_COLUMNS = 30;

function section(title: string, lines: readonly string[]): string {
  return lines.length > 0 ? `${title}:\n${lines.map((line) => `  ${line}\n`).join("")}` : "";
}

function beside(left: string, right: string): string[] {
  const fits = left.length + 2 <= LEFT_COLUMNS;
  return fits ? [left.padEnd(LEFT_COLUMNS) + right] : [left, " ".repeat(LEFT_COLUMNS) + right];
}

function usageLines({ name, usage }: Command): string[] {
  return Object.entries(usage).flatMap(([form, job]) => beside(["colfmt", name, form].filter(Boolean).join(" "), job));
}

function optionLines(options: Options): string[] {
  return Object.entries(options).flatMap(([name, { short, value, help }]) =>
    beside(`${short ? `-${short},` : "   "} --${name} ${value ?? ""}`.trimEnd(), help),
  );
}

/** A command's help. The one with no name lists them all. */
export function helpFor(command: Command, all: readonly Command[]): string {
  const listed = command.name ? [command] : all;
  const sections = [
    section("Usage", listed.flatMap(usageLines)),
    command.details && `${command.details}\n`,
    section("Options", optionLines({ ...command.options, ...GLOBAL_OPTIONS })),
    section("Examples", command.examples),
  ];
  return sections.filter(Boolean).join("\n");
}
