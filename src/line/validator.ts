// Turns the grammar's nodes into checked parts, and reports each fault on the way.
import {
  arityFault,
  limitFault,
  MAX_SPEC_LENGTH,
  toArray,
  withThousands,
  type Fault,
  type Piece,
} from "../core/index.js";
import { isFilterName, unknownFilterFault, type FilterName } from "../record/index.js";
import type { Align } from "../text/index.js";
import { diagnosePiece, filterFault, widthFault } from "./diagnose.js";
import { checkItem, type ItemContext } from "./item.js";
import { lineReadings, type FieldNode, type LineNodes, type RestNode } from "./parser.js";
import { leafParts, type CheckedLine, type FieldPart, type LinePart, type RestPart } from "./parts.js";

const MAX_WIDTH = 10_000;
const ALIGNS: Record<string, Align> = { "<": "left", ">": "right", "^": "center" };

export interface LineValidation extends Pick<ItemContext, "report" | "scope" | "reworder"> {
  /** The fault of a field that the format may not use, if it may not. */
  readonly fieldFault?: ((name: string) => Fault | undefined) | undefined;
}

interface Context extends ItemContext {
  readonly format: string;
}

function writtenOf({ open, close }: FieldNode | RestNode, { format }: Context): string {
  return format.slice(open.start, close.start + 1);
}

/** The number in `<5` or `.30`. */
function columnsOf({ text, start }: Piece, { report }: Context): number {
  const columns = Number(text.slice(1));
  if (columns > MAX_WIDTH) report({ ...limitFault("Too wide", `${withThousands(MAX_WIDTH)} columns`), offset: start });
  return columns;
}

function filtersOf({ filters }: FieldNode, { report }: Context): FilterName[] {
  return toArray(filters).flatMap(({ text, start }) => {
    if (isFilterName(text)) return text;
    report({ ...unknownFilterFault(text), offset: start });
    return [];
  });
}

function checkField(node: FieldNode, context: Context): FieldPart {
  const { source, least, most } = node;
  const name = source.kind === "name" ? source.text : undefined;
  if (name !== undefined) context.useField(source);
  const filters = filtersOf(node, context);
  const minWidth = least ? columnsOf(least, context) : 0;
  const maxWidth = most ? columnsOf(most, context) : Infinity;
  if (most && maxWidth < minWidth) {
    const title = `A field cannot have at least ${minWidth} columns and at most ${maxWidth}`;
    context.report({ code: "conflict", title, offset: most.start, hint: `.${minWidth}` });
  }

  const notAStyle = node.item && (filterFault(node.item) ?? widthFault(node.item, Boolean(least ?? most)));
  if (notAStyle) context.report(notAStyle);
  const written = node.item && !notAStyle ? node.item : { text: "_", start: node.close.start };
  const item = checkItem(written, name, context);
  const { length } = item.fixed.items;
  if (length > 1) {
    const advice = "Put spaces, not commas, between the words of a style";
    context.report({ ...arityFault(length, "1 field"), offset: written.start, advice });
  }
  const quoted = name === undefined ? source.text.slice(1, -1) : undefined;
  const align = least ? ALIGNS[least.text[0]!]! : "left";
  return { kind: "field", written: writtenOf(node, context), name, quoted, filters, align, minWidth, maxWidth, item };
}

function checkRest(node: RestNode, context: Context): RestPart {
  const written = node.item ?? { text: "_,_", start: node.close.start };
  const item = checkItem(written, undefined, context);
  const { length } = item.fixed.items;
  if (length !== 2) {
    const help = { hint: length === 1 ? `${written.text.trim()},_` : undefined, advice: "Write two, as in dim,_" };
    context.report({ ...arityFault(length, "a key and a value"), offset: written.start, ...help });
  }
  return { kind: "rest", written: writtenOf(node, context), item };
}

function checkParts(nodes: LineNodes, context: Context): LinePart[] {
  return toArray(nodes).flatMap((node): LinePart | [] => {
    if (node.kind === "field") return checkField(node, context);
    if (node.kind === "rest") return checkRest(node, context);
    if (node.kind === "section") return { kind: "section", parts: checkParts(node.parts, context) };
    if (node.kind === "text") return { kind: "text", written: node.token.text };
    context.report(diagnosePiece(node.token));
    return [];
  });
}

/** Checks a format, and reports its faults in order. The result is fit for use only if there was none. */
export function validateLine(format: string, validation: LineValidation): CheckedLine {
  const faults: Fault[] = [];
  const report = (fault: Fault): void => void faults.push(fault);
  const fields = new Set<string>();
  function useField({ text, start }: Piece): void {
    const fault = validation.fieldFault?.(text);
    if (fault) report({ ...fault, offset: start });
    fields.add(text);
  }

  const isTooLong = format.length > MAX_SPEC_LENGTH;
  if (isTooLong) {
    const fault = limitFault(`Line format too long: ${format.length} characters`, withThousands(MAX_SPEC_LENGTH));
    report({ ...fault, offset: MAX_SPEC_LENGTH });
  }
  const [nodes] = isTooLong ? [] : lineReadings(format, report);
  const parts = checkParts(nodes, { ...validation, report, format, useField });
  for (const fault of faults.sort((one, other) => one.offset! - other.offset!)) validation.report(fault);
  return { format, parts, fields: [...fields], hasRest: leafParts(parts).some(({ kind }) => kind === "rest") };
}

/** Whether text is a line format and no spec. No spec holds a brace. */
export function isLineFormat(text: string): boolean {
  return text.includes("{");
}
