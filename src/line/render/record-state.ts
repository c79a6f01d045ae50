import {
  cellText,
  CuttingWalk,
  cutTo,
  FilterContext,
  MAX_LINE_LENGTH,
  type Pair,
  type Walk,
} from "../../record/index.js";

/** What the steps share while they write one record. */
export class RecordState extends FilterContext {
  /** The most characters that the output may have. Rows that are set aside use some of them up. */
  limit: number = MAX_LINE_LENGTH;
  /** The columns of the field that stretches. With none, it has its own width. */
  stretchColumns: number | undefined;
  /** The row of the output that holds that field, once it is written. */
  stretchRow: number | undefined;
  /** How many sections have shown so far. */
  sectionCount = 0;
  /** How many values have had several lines so far. */
  tallValueCount = 0;
  /** Whether there is text before the group or the piece that is being written. Its own output starts empty. */
  followsText = false;
  /** The fields of `{...}`, if the caller has found them already. */
  others: Pair[] | undefined;
  /** A sample's values are made up, so a filter that throws for one is passed over. */
  isSample = false;

  override walk(): Walk {
    return new CuttingWalk(this.ellipsis, this.limit);
  }

  /** A value's text, cut to the room that the output so far leaves. */
  textAfter(output: string, value: unknown): string {
    const text =
      typeof value === "string" ? value : cellText(value, typeof value === "number" ? undefined : this.walk());
    const room = this.limit - output.length;
    return text.length <= room ? text : cutTo(text, room, this.ellipsis);
  }
}
