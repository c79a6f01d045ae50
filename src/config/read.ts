import { closeSync, openSync, readSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { escapeControls, limitFault } from "../core/index.js";
import { decodeDocument, mebibytes, systemCause } from "../text/index.js";
import { Unreadable } from "../theme/index.js";

const MAX_BYTES = 1024 * 1024;
const FILE_TOO_LARGE = limitFault("File too large", mebibytes(MAX_BYTES));

/** Stops one byte past the limit. The size is not asked for, since a pipe or a device has none. */
function readBounded(file: string): Uint8Array {
  const bytes = new Uint8Array(MAX_BYTES + 1);
  const descriptor = openSync(file, "r");
  try {
    let length = 0;
    while (length < bytes.length) {
      const count = readSync(descriptor, bytes, length, bytes.length - length, null);
      if (count === 0) break;
      length += count;
    }
    return bytes.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

/** A file's text, however it was saved, with LF for each line end. */
export function readText(file: string): string {
  let bytes: Uint8Array;
  try {
    bytes = readBounded(file);
  } catch (cause) {
    const title = `Cannot read the file: ${escapeControls(systemCause(cause))}`;
    throw new Unreadable({ code: "invalid_type", title }, {}, cause);
  }
  if (bytes.length > MAX_BYTES) throw new Unreadable(FILE_TOO_LARGE);

  const { text, fault } = decodeDocument(bytes);
  if (fault) throw new Unreadable({ code: "syntax", title: fault });
  return tidyText(text);
}

/** A theme's text with LF for each line end, and without a byte-order mark. */
export function tidyText(text: string): string {
  if (text.length > MAX_BYTES) throw new Unreadable(FILE_TOO_LARGE);
  return text.replace(/^\ufeff/, "").replace(/\r\r?\n|\r/g, "\n");
}

/** A `file:` URL as a path. All else is itself. */
export function pathOf(given: unknown): unknown {
  return given instanceof URL && given.protocol === "file:" ? fileURLToPath(given) : given;
}
