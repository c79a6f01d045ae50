/** Writes to stdout, and waits while the reader is behind. A failed write is handled in main.ts. */
export async function print(output: string | Uint8Array): Promise<void> {
  if (output.length === 0 || process.stdout.write(output)) return;
  await new Promise((resume) => process.stdout.once("drain", resume));
}
