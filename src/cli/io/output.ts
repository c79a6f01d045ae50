import { plain } from "../../core/index.js";
import { encodeUtf8, hasStrays } from "../../text/index.js";
import type { Host } from "./host.js";

/** Output is printed in blocks of about this many characters, which saves calls and keeps memory flat. */
const BLOCK = 1 << 18;

/** Writes to stdout, and waits while the reader is behind. A failed write is handled in main.ts. */
export async function print({ stdout, printsPlain }: Host, styled: string): Promise<void> {
  const text = printsPlain ? plain(styled) : styled;
  if (text === "" || stdout.write(hasStrays(text) ? encodeUtf8(text) : text)) return;
  await new Promise((resume) => stdout.once("drain", resume));
}

export async function printEach<Part>(
  host: Host,
  parts: Iterable<Part>,
  textOf: (part: Part) => string,
): Promise<void> {
  let block = "";
  for (const part of parts) {
    block += textOf(part);
    if (block.length < BLOCK) continue;
    await print(host, block);
    block = "";
  }
  await print(host, block);
}

export function printLines(host: Host, lines: Iterable<string>): Promise<void> {
  return printEach(host, lines, (line) => `${line}\n`);
}
