import { loadTheme, ThemeError, type ThemeFault } from "../../config/index.js";
import { counted, escapeControls, type Formatter } from "../../../core/index.js";
import { UsageError, type Invocation } from "../arguments.js";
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

export async function run({ operands: files, options: { key, json }, col }: Invocation): Promise<void> {
  if (files.length === 0) throw new UsageError("check takes one or more files");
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
}
