import { encodeUtf8, hasStrays } from "../../common/bytes/utf8.js";

/** Writes to stdout, and waits while the reader is behind. A failed write is handled in main.ts. */
export async function print(text: string): Promise<void> {
  if (text === "" || process.stdout.write(hasStrays(text) ? encodeUtf8(text) : text)) return;
  await new Promise((resume) => process.stdout.once("drain", resume));
}
