import type * as Files from "node:fs";
import { escapeControls, limitFault, type Fault } from "../core/index.js";
import { decodeDocument, mebibytes, systemCause } from "../text/index.js";
import { Unreadable } from "../theme/index.js";
import { nodeFiles, nodeUrls } from "./node.js";

const MAX_BYTES = 1024 * 1024;
const FILE_TOO_LARGE = limitFault("File too large", mebibytes(MAX_BYTES));
const NO_FILES: Fault = {
  code: "invalid_type",
  title: "Cannot read the file: this runtime has no file system",
  advice: "Get the file's text yourself, and pass { text } in its place",
};

/** Stops one byte past the limit. The size is not asked for, since a pipe or a device has none. */
function readBounded({ openSync, readSync, closeSync }: typeof Files, file: string): Uint8Array {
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
  const files = nodeFiles();
  if (!files) throw new Unreadable(NO_FILES);
  let bytes: Uint8Array;
  try {
    bytes = readBounded(files, file);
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

export function isUrl(given: unknown): given is URL {
  return typeof URL === "function" && given instanceof URL;
}

/** A `file:` URL as a path. Where there are no files, any URL becomes the name in that error. All else is itself. */
export function pathOf(given: unknown): unknown {
  if (!isUrl(given)) return given;
  const urls = nodeUrls();
  if (!urls) return given.href;
  return given.protocol === "file:" ? urls.fileURLToPath(given) : given;
}
