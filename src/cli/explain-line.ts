// Says what each part of a line format means.
import { counted, escapeControls, nest, specText, stylesFor, type ColFunction } from "../core/index.js";
import { checkLine, lineSample, type FieldPart, type LineItem, type LinePart } from "../line/index.js";
import { pad, width } from "../text/index.js";
import { logScope } from "../theme/index.js";
import type { Specs } from "./specs.js";

type Explanation = readonly [written: string, meaning: string];

/** Longer parts do not push every other line across. */
const MAX_PART_COLUMNS = 40;

/** Each item's normalized words, in its own style. */
function styleNames({ fixed }: LineItem, col: ColFunction): string[] {
  return stylesFor(col, fixed).map((shown, index) => {
    const words = specText([fixed.items[index]!]);
    // A number on its own would be taken for a width.
    return nest(words.replace(/^\d/, "palette colour $&"), shown);
  });
}

function pickerNotes({ pickers }: LineItem): string[] {
  return pickers.map(({ field }) => `styled by the value of ${escapeControls(field)}`);
}

function fieldMeaning({ name, filters, align, minWidth, maxWidth, item }: FieldPart, col: ColFunction): string {
  const notes = [
    name === undefined ? "text" : `the field ${escapeControls(name)}`,
    filters.length > 0 && `through ${filters.join(" and then ")}`,
    minWidth > 0 && `aligned ${align} in at least ${counted(minWidth, "column")}`,
    maxWidth < Infinity && `cut to ${counted(maxWidth, "column")}`,
    ...styleNames(item, col).filter((words) => words !== "_"),
    ...pickerNotes(item),
  ];
  return notes.filter(Boolean).join(", ");
}

function explanations(parts: readonly LinePart[], indent: string, col: ColFunction): Explanation[] {
  return parts.flatMap((part): Explanation[] => {
    if (part.kind === "section") {
      const start = [`${indent}{?`, "a section, shown only if its fields have values"] as const;
      return [start, ...explanations(part.parts, `${indent}  `, col), [`${indent}}`, "the end of the section"]];
    }
    const written = escapeControls(part.written);
    if (part.kind === "text") return part.written.trim() ? [[`${indent}"${written}"`, "text"]] : [];
    if (part.kind === "field") return [[indent + written, fieldMeaning(part, col)]];
    const [keys, values] = styleNames(part.item, col).map((words) => (words === "_" ? "no style" : words));
    return [
      [
        indent + written,
        [`the other fields, keys in ${keys}, values in ${values}`, ...pickerNotes(part.item)].join(", "),
      ],
    ];
  });
}

/** The operand is a line format, or the name of one in the theme. */
export function explainLine(operand: string, specs: Specs, col: ColFunction): string[] {
  const line = specs.lines.get(operand) ?? checkLine(operand, logScope(specs.scope));
  const rows = explanations(line.parts, "", col);
  const columns = Math.min(
    MAX_PART_COLUMNS,
    rows.reduce((most, [written]) => Math.max(most, width(written)), 0),
  );
  return [
    ...rows.map(([written, meaning]) => `${pad(written, columns)}  ${meaning}`),
    "",
    lineSample("Example: ", line, col),
  ];
}
