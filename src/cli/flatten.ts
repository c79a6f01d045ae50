// What `colfmt flatten` writes.
import { Writer } from "../core/index.js";
import { writeLine } from "../text/index.js";
import type { Filter } from "./io/filter.js";
import { screenFilter } from "./io/screen-filter.js";

/** `columns` is the width of the terminal that the input was written for. */
export function flatFilter(columns: number | undefined): Filter {
  const writer = new Writer();
  return screenFilter({
    columns,
    add(line) {
      writeLine(writer, line);
      writer.lineBreak(line.ending);
    },
    take: () => writer.take(),
  });
}
