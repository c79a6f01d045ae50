import { BOM } from "../../common/bytes/decoder.js";
import { readPieces } from "./input.js";
import { BLOCK, print } from "./output.js";

/** Each method gives the output that is ready. */
export interface Filter {
  /** Else a byte-order mark stays ahead of the output, and of any escape. */
  readonly dropsBom?: boolean;
  /** Takes whole lines, or a part of one that splits no character and no sequence. */
  write(piece: string): string;
  end?(): string;
}

export const UNCHANGED: Filter = { write: (piece) => piece };

/** Passes the files, or stdin, through a filter to stdout. */
export async function runFilter(files: readonly string[], filter: Filter): Promise<void> {
  for (const file of files.length > 0 ? files : ["-"]) {
    let isFirst = true;
    for await (const pieces of readPieces(file)) {
      let output = "";
      if (isFirst && pieces[0]!.startsWith(BOM)) {
        pieces[0] = pieces[0]!.slice(1);
        if (!filter.dropsBom) output = BOM;
      }
      isFirst = false;
      for (const piece of pieces) {
        output += filter.write(piece);
        if (output.length < BLOCK) continue;
        await print(output);
        output = "";
      }
      await print(output);
    }
  }
  await print(filter.end?.() ?? "");
}
