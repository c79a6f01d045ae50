// sizes: shows what takes the room in a folder. Run it with `npm run example -- [FOLDER]`.
import { lstat, readdir } from "node:fs/promises";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { Col, type ColorMode } from "colfmt";
import { findLayers, loadTheme, previewTheme, themeSource } from "colfmt/config";
import { fields, table } from "colfmt/layout";
import { statusLine } from "colfmt/terminal";
import { theme as defaults } from "./theme.js";

const USAGE = `Usage: sizes [FOLDER | config show | config check] [--color WHEN] [--theme nord|kinds] [--format FORMAT]`;

interface Usage {
  size: number;
  files: number;
  unread: number;
}

const sum = (all: Usage[]): Usage =>
  all.reduce((a, b) => ({ size: a.size + b.size, files: a.files + b.files, unread: a.unread + b.unread }), {
    size: 0,
    files: 0,
    unread: 0,
  });

async function measure(path: string): Promise<Usage & { kind?: string; changed?: Date }> {
  try {
    const stats = await lstat(path);
    if (!stats.isDirectory()) return { kind: "file", changed: stats.mtime, size: stats.size, files: 1, unread: 0 };
    const inside = await Promise.all((await readdir(path)).map((name) => measure(join(path, name))));
    return { kind: "folder", changed: stats.mtime, ...sum(inside) };
  } catch {
    return { size: 0, files: 0, unread: 1 };
  }
}

async function main(): Promise<void> {
  const text = { type: "string" } as const;
  const { values: flags, positionals } = parseArgs({
    options: { color: text, theme: text, format: text },
    allowPositionals: true,
  });
  Col.colorMode = flags.color as ColorMode;

  const theme = loadTheme(
    [
      ...findLayers("sizes"),
      { overrides: { $extends: flags.theme }, name: "--theme" },
      { overrides: { list: flags.format }, name: "--format" },
    ],
    { defaults, variable: "SIZES_THEME", onWarning: (warning) => console.warn(warning.message) },
  );
  const command = positionals.join(" ");
  if (command === "config show") return void process.stdout.write(themeSource(theme));
  if (command === "config check") return console.log(previewTheme(theme));
  if (positionals.length > 1) throw new Error(USAGE);

  const path = command || ".";
  const names = await readdir(path);
  const status = statusLine(process.stderr);
  const entries = [];
  for (const [done, name] of names.entries()) {
    status.update(theme.progress({ done, count: names.length, name }));
    entries.push({ name, ...(await measure(join(path, name))) });
  }
  status.clear();

  const all = sum(entries);
  const rows = entries.map((entry) => ({ ...entry, total: all.size }));
  const width = process.stdout.columns;
  console.log(fields({ path, count: names.length }, { format: theme.about, labelStyle: theme.label, width }));
  console.log(`\n${table(rows, { format: theme.list, width })}`);
  if (all.unread > 0) console.error(theme.unread(all));
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
