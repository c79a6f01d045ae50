import { encodeUtf8, hasStrays } from "../../text/bytes/utf8.js";

/** Output is printed in blocks of about this many characters: few enough to save calls, and no long line is copied whole. */
const BLOCK = 1 << 18;

/** Writes to stdout, and waits while the reader is behind. A failed write is handled in main.ts. */
export async function print(text: string): Promise<void> {
  if (text === "" || process.stdout.write(hasStrays(text) ? encodeUtf8(text) : text)) return;
  await new Promise((resume) => process.stdout.once("drain", resume));
}

export async function printEach<Part>(parts: Iterable<Part>, textOf: (part: Part) => string): Promise<void> {
  let block = "";
  for (const part of parts) {
    block += textOf(part);
    if (block.length < BLOCK) continue;
    await print(block);
    block = "";
  }
  await print(block);
}

export function printLines(lines: Iterable<string>): Promise<void> {
  return printEach(lines, (line) => `${line}\n`);
}
