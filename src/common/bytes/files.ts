// What the theme loader and the filters both know about users' files.

export const BOM = "\ufeff";

/** The byte order of UTF-16 that starts with a byte-order mark. */
export function utf16Encoding([first, second]: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : undefined;
}

/** Why the system refused: "no such file or directory", out of "ENOENT: no such file or directory, open 'x'". */
export function systemCause(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
