import type { Display } from "../../core/index.js";
import { cellText, CuttingWalk, cutTo, MAX_LINE_LENGTH, type FilterContext, type Walk } from "../../record/index.js";

/** What the steps share while they write one record. */
export class RecordState implements FilterContext {
  readonly display: Display;
  /** The most characters that the line may have. */
  readonly limit: number;
  /** The columns of the field that stretches. With none, it has its own width. */
  stretchColumns: number | undefined;
  /** The row of the output that holds that field, once it is written. */
  stretchRow: number | undefined;
  /** How many sections have shown so far. */
  sectionCount = 0;
  /** A sample's values are made up, so a filter that throws for one is passed over. */
  isSample = false;

  constructor(display: Display, limit: number = MAX_LINE_LENGTH) {
    this.display = display;
    this.limit = limit;
  }

  walk(): Walk {
    return new CuttingWalk(this.limit);
  }

  /** A value's text, cut to the room that the output so far leaves. */
  textAfter(output: string, value: unknown): string {
    const text =
      typeof value === "string" ? value : cellText(value, typeof value === "number" ? undefined : this.walk());
    return cutTo(text, this.limit - output.length);
  }
}
