// A field list's lines from a line format.
import { nest, PLAIN, type Style } from "../core/index.js";
import { formatColumns, type BoundFormat } from "../line/index.js";
import { cellText, isRecord } from "../record/index.js";

type Labelled = readonly [label: string, value: unknown];

/** Gives a function from a record to its labels and values. A section that does not show has no line. */
export function pairsOfFormat(bound: BoundFormat): (record: object) => Labelled[] {
  const columns = formatColumns(bound);
  return (record) =>
    columns.flatMap((column): Labelled[] => {
      if (column.kind === "cell") {
        const text = column.textIn(record);
        return column.isOptional && text === ""
          ? []
          : [[column.label, column.styleIn ? nest(text, column.styleIn(record)) : text]];
      }
      const [keyStyle, valueStyle] = column.stylesIn(record) as [Style, Style];
      const styled = (value: unknown): unknown =>
        valueStyle === PLAIN || isRecord(value) ? value : nest(cellText(value), valueStyle);
      return column
        .pairsIn(record)
        .map(([key, value]) => [keyStyle === PLAIN ? key : nest(key, keyStyle), styled(value)]);
    });
}
