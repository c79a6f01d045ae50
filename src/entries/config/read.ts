import { closeSync, openSync, readSync } from "node:fs";
import { BOM, systemCause, utf16Encoding } from "../../common/bytes/files.js";
import { decodeUtf8, straysAsWindows1252 } from "../../common/bytes/utf8.js";
import { escapeControls, type ErrorCode } from "../../core/index.js";
import { Report } from "../theme/error.js";
import { SourceFile } from "./source.js";

const MAX_BYTES = 1024 * 1024;

/** Stops one byte past the limit. The size is not asked for, since a pipe or a device has none. */
function readBounded(file: string): Uint8Array {
  const bytes = new Uint8Array(MAX_BYTES + 1);
  const descriptor = openSync(file, "r");
  try {
    let length = 0;
    for (let count = 1; count > 0 && length < bytes.length; length += count) {
      count = readSync(descriptor, bytes, length, bytes.length - length, null);
    }
    return bytes.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

/** A config file starts with an ASCII character, whose zero byte gives away UTF-16 that has no byte-order mark. */
function encodingOf(bytes: Uint8Array): string | undefined {
  return utf16Encoding(bytes) ?? (bytes[0] === 0 ? "utf-16be" : bytes[1] === 0 ? "utf-16le" : undefined);
}

/** A file's text, however it was saved, with LF for each line end. */
export function readText(file: string): string {
  const fail = (code: ErrorCode, title: string, cause?: unknown): never =>
    new Report(new SourceFile(file, "")).fail({ code, title }, { path: "" }, cause);
  let bytes: Uint8Array;
  try {
    bytes = readBounded(file);
  } catch (cause) {
    return fail("invalid_type", `Cannot read the file: ${escapeControls(systemCause(cause))}`, cause);
  }
  if (bytes.length > MAX_BYTES) fail("limit", "File too large; the limit is 1 MiB");

  const encoding = encodingOf(bytes);
  const text = encoding ? new TextDecoder(encoding).decode(bytes) : straysAsWindows1252(decodeUtf8(bytes));
  if (text.includes("\0")) fail("syntax", "Not text in UTF-8, UTF-16 or Windows-1252: the file holds a zero byte");
  if (encoding && bytes.length % 2) fail("syntax", "The file is cut off inside a UTF-16 character");
  return text.slice(text.startsWith(BOM) ? 1 : 0).replace(/\r\r?\n|\r/g, "\n");
}
