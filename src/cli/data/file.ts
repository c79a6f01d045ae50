// Reads the file of table or fields. The rest of their work needs no Node, so it also runs in a browser.
import { extname } from "node:path";
import { faultError, limitFault } from "../../core/index.js";
import { mebibytes } from "../../text/index.js";
import { chunksOf, nameOf } from "../io/input.js";
import type { FileReader } from "./options.js";

const MAX_DATA_BYTES = 64 * 1024 * 1024;

export const readFile: FileReader = async (host, file) => {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunksOf(host, file)) {
    size += chunk.length;
    if (size > MAX_DATA_BYTES) throw faultError(limitFault(`${nameOf(file)}: Too large`, mebibytes(MAX_DATA_BYTES)));
    chunks.push(chunk);
  }
  return { bytes: Buffer.concat(chunks), name: nameOf(file), extension: extname(file).slice(1).toLowerCase() };
};
