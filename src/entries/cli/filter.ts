import { BOM } from "../../common/bytes/files.js";
import { encodeUtf8 } from "../../common/bytes/utf8.js";
import { readLines } from "./input.js";
import { print } from "./output.js";

/**
 * Passes each line of the files, or of stdin, through `rewrite`. A UTF-8 byte-order mark is no part of the first
 * line: it stays ahead of any escape, or is dropped.
 */
export async function filterLines(
  files: readonly string[],
  rewrite: (line: string) => string,
  { bom = "keep", emit = printText }: { bom?: "keep" | "drop"; emit?: (text: string) => Promise<void> | void } = {},
): Promise<void> {
  for (const file of files.length > 0 ? files : ["-"]) {
    let isFirst = true;
    for await (const lines of readLines(file)) {
      const hasBom = isFirst && lines[0]!.startsWith(BOM);
      if (hasBom) lines[0] = lines[0]!.slice(1);
      isFirst = false;
      await emit((hasBom && bom === "keep" ? BOM : "") + lines.map((line) => rewrite(line)).join(""));
    }
  }
}

function printText(text: string): Promise<void> {
  return print(encodeUtf8(text));
}
