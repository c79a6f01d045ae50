// Says what each part of a line format means.
import { counted, escapeControls, excerpt, nest, specText, stylesFor, type ColFunction } from "../core/index.js";
import {
  holdsOnlySections,
  innerParts,
  isLineFormat,
  lineSample,
  writtenParts,
  type CompiledFormat,
  type FieldPart,
  type FilterCall,
  type FormatItem,
  type FormatPart,
  type RestPart,
  type Source,
} from "../line/index.js";
import { descriptionOf } from "../record/index.js";
import { pad, width } from "../text/index.js";
import { formatOf } from "./format-option.js";
import type { Specs } from "./specs.js";

type Explanation = readonly [written: string, meaning: string];

/** Longer parts do not push every other line across. */
const ALIGNED_PART_COLUMNS = 40;

/** Whether an operand is a line format, or the name of one in the theme. */
export function meansLine(operand: string, specs: Specs): boolean {
  return specs.lines.has(operand) || (isLineFormat(operand) && !specs.has(operand));
}

/** Each item's normalized words, in its own style. */
function styleNames({ fixed }: FormatItem, col: ColFunction): string[] {
  return stylesFor(col, fixed).map((shown, index) => {
    const words = specText([fixed.items[index]!]);
    // A number on its own would be taken for a width.
    return nest(words.replace(/^\d/, "palette colour $&"), shown);
  });
}

function pickerNotes({ pickers }: FormatItem): string[] {
  return pickers.map(({ field }) => `styled by the value of ${escapeControls(field)}`);
}

function sourceMeaning(source: Source): string {
  if (source.kind === "field") return `the field ${escapeControls(source.name)}`;
  if (source.kind === "piece") return `the piece "${excerpt(source.line.format)}"`;
  if (source.kind === "group") return "the end of the group";
  if (source.kind === "constant") return "text";
  return `the piece of ${escapeControls(source.reference)} that the value of ${escapeControls(source.field)} picks (${excerpt(source.choices.join(", "))})`;
}

function filtersMeaning(filters: readonly FilterCall[]): string | false {
  return filters.length > 0 && `through ${filters.map(({ written }) => escapeControls(written)).join(" and then ")}`;
}

function fieldMeaning(part: FieldPart, col: ColFunction): string {
  const { source, filters, align = "left", minWidth, maxWidth, stretches, item } = part;
  const notes = [
    sourceMeaning(source),
    filtersMeaning(filters),
    stretches && `aligned ${align} in the room that the line leaves`,
    minWidth > 0 && `aligned ${align} in at least ${counted(minWidth, "column")}`,
    part.align && minWidth === 0 && !stretches && `aligned ${align} in a table`,
    maxWidth < Infinity && `cut to ${counted(maxWidth, "column")}`,
    ...styleNames(item, col).filter((words) => words !== "_"),
    ...pickerNotes(item),
  ];
  return notes.filter(Boolean).join(", ");
}

function restMeaning({ filters, item }: RestPart, col: ColFunction): string {
  const [keys, values] = styleNames(item, col).map((words) => (words === "_" ? "no style" : words));
  const notes = [
    "the other fields",
    filtersMeaning(filters),
    `keys in ${keys}`,
    `values in ${values}`,
    ...pickerNotes(item),
  ];
  return notes.filter(Boolean).join(", ");
}

function explanations(parts: readonly FormatPart[], indent: string, col: ColFunction): Explanation[] {
  return parts.flatMap((part): Explanation[] => {
    const inner = (): Explanation[] => explanations(innerParts(part), `${indent}  `, col);
    const written = escapeControls(part.written);
    if (part.kind === "text") return part.written.trim() ? [[`${indent}"${written}"`, "text"]] : [];
    if (part.kind === "rest") return [[indent + written, restMeaning(part, col)]];
    if (part.kind === "section") {
      const condition = holdsOnlySections(part) ? "one of its sections is" : "its fields have values";
      return [
        [`${indent}{?`, `a section, shown only if ${condition}`],
        ...inner(),
        [`${indent}}`, "the end of the section"],
      ];
    }
    if (part.source.kind !== "group") return [[indent + written, fieldMeaning(part, col)]];
    const last = part.source.parts.at(-1)!;
    const end = escapeControls(part.written.slice(last.start + last.written.length - part.start));
    return [[`${indent}{(`, "a group, taken as one value"], ...inner(), [indent + end, fieldMeaning(part, col)]];
  });
}

/** What each filter with arguments gives. The names of the others say enough. */
function filterHelp({ parts }: CompiledFormat): Explanation[] {
  const calls = writtenParts(parts).flatMap((part) => ("filters" in part ? part.filters : []));
  return [...new Map(calls.filter(({ args }) => args.length > 0).map((call) => [call.name, descriptionOf(call).help]))];
}

/** The operand is a line format, or the name of one in the theme. */
export function explainLine(operand: string, specs: Specs, col: ColFunction, locale?: string): string[] {
  const line = formatOf(operand, specs, locale);
  const rows = explanations(line.parts, "", col);
  const columns = Math.min(
    ALIGNED_PART_COLUMNS,
    rows.reduce((most, [written]) => Math.max(most, width(written)), 0),
  );
  const filters = filterHelp(line).map(([name, help]) => `${name} gives ${help}.`);
  return [
    ...rows.map(([written, meaning]) => `${pad(written, columns)}  ${meaning}`),
    "",
    ...(filters.length > 0 ? [...filters, ""] : []),
    lineSample("Example: ", line, col),
  ];
}
