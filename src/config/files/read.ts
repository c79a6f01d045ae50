import type * as Files from "node:fs";
import { escapeControls, limitFault, type Fault } from "../../core/index.js";
import { decodeDocument, mebibytes, systemCause } from "../../text/index.js";
import { Unreadable } from "../../theme/index.js";
import { nodeModule } from "../node.js";
import type { SourceFile } from "../source.js";

export const MAX_THEME_BYTES = 1024 * 1024;
const FILE_TOO_LARGE = limitFault("File too large", mebibytes(MAX_THEME_BYTES));
const NO_FILES: Fault = {
  code: "invalid_type",
  title: "Cannot read the file: this runtime has no file system",
  advice: "Get the file's text yourself, and pass { text } in its place",
};

/** Stops one byte past the limit. The size is not asked for, since a pipe or a device has none. */
function readBounded(
  { openSync, readSync, closeSync, constants }: typeof Files,
  file: string,
  neverWaits: boolean,
): Uint8Array {
  const bytes = new Uint8Array(MAX_THEME_BYTES + 1);
  const descriptor = openSync(file, neverWaits ? constants.O_RDONLY | (constants.O_NONBLOCK ?? 0) : "r");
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

/** A file's text, however it was saved, with LF for each line end. Some regular files, such as `/proc/kmsg`, make a reader wait. */
export function readText(file: SourceFile, neverWaits: boolean): string {
  const files = nodeModule("node:fs");
  if (!files) throw new Unreadable(NO_FILES);
  let bytes: Uint8Array;
  try {
    bytes = readBounded(files, file.name, neverWaits);
    file.isOnDisk = true;
  } catch (cause) {
    const title = `Cannot read the file: ${escapeControls(systemCause(cause))}`;
    throw new Unreadable({ code: "invalid_type", title }, {}, cause);
  }
  if (bytes.length > MAX_THEME_BYTES) throw new Unreadable(FILE_TOO_LARGE);

  const { text, fault } = decodeDocument(bytes);
  if (fault) throw new Unreadable({ code: "syntax", title: fault });
  return tidyText(text);
}

/** A theme's text with LF for each line end, and without a byte-order mark. */
export function tidyText(text: string): string {
  if (text.length > MAX_THEME_BYTES) throw new Unreadable(FILE_TOO_LARGE);
  return text.replace(/^\ufeff/, "").replace(/\r\r?\n|\r/g, "\n");
}
