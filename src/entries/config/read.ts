import { closeSync, openSync, readSync } from "node:fs";
import { decodeDocument } from "../../common/bytes/decoder.js";
import { systemCause } from "../../common/system.js";
import { escapeControls, limitFault, mebibytes, type Fault } from "../../core/index.js";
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

/** A file's text, however it was saved, with LF for each line end. */
export function readText(file: string): string {
  const fail = (fault: Fault, cause?: unknown): never =>
    new Report(new SourceFile(file, "")).fail(fault, { path: "" }, cause);
  let bytes: Uint8Array;
  try {
    bytes = readBounded(file);
  } catch (cause) {
    return fail({ code: "invalid_type", title: `Cannot read the file: ${escapeControls(systemCause(cause))}` }, cause);
  }
  if (bytes.length > MAX_BYTES) fail(limitFault("File too large", mebibytes(MAX_BYTES)));

  const { text, fault } = decodeDocument(bytes);
  if (fault) fail({ code: "syntax", title: fault });
  return text.replace(/\r\r?\n|\r/g, "\n");
}
