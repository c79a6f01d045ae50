// The options that table and fields share.
import { choiceOf, delimiterOf, THEME_OPTIONS, UsageError, type Invocation } from "../command.js";
import type { Host } from "../io/host.js";
import type { Dataset, Format } from "./dataset.js";

const FORMATS: readonly Format[] = ["json", "jsonl", "csv", "tsv"];

export const DATA_OPTIONS = {
  columns: { value: "A,B.C", help: "pick and order columns, by name or path" },
  width: { value: "N", help: "fit in N columns; the terminal's by default" },
  from: { value: "FORMAT", help: `${FORMATS.join(", ")}; detected by default` },
  delimiter: { short: "d", value: "TEXT", help: "the separator of CSV; detected by default" },
  "no-header": { help: "the first row is data, and no header shows" },
  ...THEME_OPTIONS,
} as const;

function widthOf(given: string | undefined, { stdout }: Host): number {
  // A terminal with no size, as under `script` in CI, says 0.
  if (given === undefined) return stdout.columns || Infinity;
  if (!/^\d{1,9}$/.test(given)) throw new UsageError("--width takes a whole number");
  return Number(given);
}

export async function readData(
  command: string,
  { operands: [file = "-", ...extra], options, host }: Invocation<typeof DATA_OPTIONS>,
): Promise<Dataset & { width: number }> {
  if (extra.length > 0) throw new UsageError(`${command} takes one file; give a spec with --style`);
  const width = widthOf(options.width, host);
  const reading = {
    format: options.from === undefined ? undefined : choiceOf("from", options.from, FORMATS),
    separator: delimiterOf(options.delimiter),
    hasHeader: !options["no-header"],
    columns: options.columns?.split(",").map((name) => name.trim()),
  };
  const { readDataset } = await import("./dataset.js");
  return { ...(await readDataset(host, file, reading)), width };
}
