// A theme's line formats and tables, as they are handed to whatever writes with them.
import { specText } from "../../core/index.js";
import type { CompiledFormat, FormatPart } from "../../line/index.js";
import type { Draft } from "../draft.js";
import { byKind, columnsOf, TABLE, type ByKind, type FormatLeaf, type Group, type Leaf } from "../members.js";

/** Whether a part is the entry's earlier value alone, as `{$line}` is in `line`. */
export function isEarlierValue(part: FormatPart, leaf: FormatLeaf, { lines }: Draft): boolean {
  if (part.kind !== "field" || part.source.kind !== "piece") return false;
  return part.written === `{${part.source.reference}}` && lines.isOwnName(leaf, part.source.reference);
}

/** The format with its earlier value written out. So in a table, `{$list} {url}` has the earlier columns and one more. */
export function usableFormat(leaf: FormatLeaf, draft: Draft): CompiledFormat {
  const line = draft.lines.check(leaf);
  if (!line.parts.some((part) => isEarlierValue(part, leaf, draft))) return line;
  const earlier = usableFormat(leaf.earlier as FormatLeaf, draft);
  const parts = line.parts.flatMap((part) => (isEarlierValue(part, leaf, draft) ? earlier.parts : part));
  return { ...line, parts, format: parts.map(({ written }) => written).join("") };
}

/** A table's columns, which carry its options. */
export function tableFormat(table: Group, draft: Draft): CompiledFormat {
  const style = (leaf: Leaf): string => specText(draft.itemsOf(leaf));
  const optionOf: ByKind<unknown> = {
    line: (leaf) => usableFormat(leaf, draft),
    option: ({ value }) => value,
    spec: style,
    words: style,
    faulty: style,
  };
  const options = [...table.members].filter(([key]) => key !== TABLE);
  return {
    ...usableFormat(columnsOf(table)!, draft),
    table: Object.fromEntries(options.map(([key, leaf]) => [key, byKind(leaf as Leaf, optionOf)])),
  };
}
