import type { ThemeFault } from "../../config/index.js";
import { counted, escapeControls, type Formatter } from "../../../core/index.js";
import { defineCommand, KEY_OPTION, UsageError } from "../command.js";
import { print } from "../output.js";
import { formattersOf } from "../specs.js";

// Longer names do not push every other line across.
const MAX_NAME_COLUMNS = 40;

function preview(file: string, entries: [string, Formatter][]): string {
  const columns = Math.min(
    MAX_NAME_COLUMNS,
    entries.reduce((most, [name]) => Math.max(most, name.length), 0),
  );
  const lines = entries.map(([name, formatter]) => {
    const items = formatter.spec.split(/(?<=,)/);
    return `  ${escapeControls(name).padEnd(columns)}  ${formatter(...items)}\n`;
  });
  return `${escapeControls(file)}: ${counted(entries.length, "style")}\n${lines.join("")}`;
}

function toRecord({ file, line, column, path, code, message, hint }: ThemeFault): object {
  return { file, line, column, path, code, message, hint };
}

export const check = defineCommand({
  name: "check",
  usage: { "FILE...": "list a theme's faults, or show its styles" },
  options: { ...KEY_OPTION, json: { help: "print the faults as JSON" } },
  examples: ["colfmt check theme.yaml", "colfmt check --json --key styles package.json"],
  async run({ operands: files, options: { key, json }, col }) {
    if (files.length === 0) throw new UsageError("check takes one or more files");
    const { loadTheme, ThemeError } = await import("../../config/index.js");
    const records: object[] = [];
    for (const file of files) {
      try {
        const theme = loadTheme(file, { key, col });
        if (!json) await print(preview(file, [...formattersOf(theme)]));
      } catch (error) {
        if (!(error instanceof ThemeError)) throw error;
        process.exitCode = 1;
        if (!json) process.stderr.write(`${error.message}\n`);
        for (const fault of error.errors) records.push(toRecord(fault));
      }
    }
    if (json) await print(`${JSON.stringify(records, null, 2)}\n`);
  },
});
