import { BOM } from "../../text/index.js";
import type { Host } from "./host.js";
import { LineCutter, nameOf, ReadError } from "./input.js";
import { print, printEach } from "./output.js";
import { PacedInput, PAUSE } from "./pace.js";

/** Each method gives the output that is ready. */
export interface Filter {
  /** Drops a byte-order mark. By default it is written first, ahead of any escape. */
  readonly dropsBom?: boolean | undefined;
  /** Takes each part of a line as it comes. A line of redrawn frames may then have any length. */
  readonly playsMotion?: boolean | undefined;
  /** Holds an unfinished line itself, and sets its own limit. */
  readonly takesAnyLength?: boolean | undefined;
  /** A gzip file is unpacked for it. */
  readonly unzips?: boolean | undefined;
  /** Takes whole lines, or a part of one that splits no character and no sequence. */
  write(portion: string, name: string): string;
  /** The input has paused, perhaps inside a line. */
  pause?(): string;
  /** One file has ended, and another may follow. */
  endFile?(): string;
  end?(): string;
}

export const UNCHANGED: Filter = { write: (portion) => portion };

async function filterFile(host: Host, file: string, filter: Filter, input: PacedInput): Promise<void> {
  const name = nameOf(file);
  const cutter = new LineCutter(name, !filter.playsMotion && !filter.takesAnyLength);
  let isFirst = true;

  async function pass(portions: string[]): Promise<void> {
    if (isFirst && portions[0]?.startsWith(BOM)) {
      portions[0] = portions[0].slice(1);
      if (!filter.dropsBom) await print(host, BOM);
    }
    isFirst &&= portions.length === 0;
    await printEach(host, portions, (portion) => filter.write(portion, name));
  }

  async function finish(): Promise<void> {
    await pass(cutter.finish());
    await print(host, filter.endFile?.() ?? "");
  }

  try {
    for await (const chunk of input.read(host, file, filter.unzips)) {
      await pass(chunk === PAUSE ? cutter.takePending() : cutter.cut(chunk));
      if (chunk === PAUSE && !isFirst) await print(host, filter.pause?.() ?? "");
    }
  } catch (error) {
    // A damaged file still shows all that it holds.
    if (error instanceof ReadError && !isFirst) await finish();
    throw error;
  }
  await finish();
}

/** Passes the files, or stdin, through a filter to stdout. As with `cat`, a file that fails does not stop the others. */
export async function runFilter(host: Host, files: readonly string[], filter: Filter): Promise<void> {
  const input = new PacedInput();
  const sources = files.length > 0 ? files : ["-"];
  const failures: ReadError[] = [];
  for (const file of sources) {
    try {
      if (!input.wasInterrupted) await filterFile(host, file, filter, input);
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      failures.push(error);
    }
  }
  if (failures.length < sources.length) await print(host, filter.end?.() ?? "");
  if (failures.length > 0) throw new ReadError("invalid_type", failures.map(({ message }) => message).join("\n"));
  // Once all is written the process ends by the signal, so that a shell's loop stops too.
  if (input.wasInterrupted) host.stdout.write("", () => process.kill(process.pid, "SIGINT"));
}
