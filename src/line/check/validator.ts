// Turns the grammar's nodes into checked parts, and reports each fault on the way.
import {
  arityFault,
  excerpt,
  faultError,
  limitFault,
  MAX_SPEC_LENGTH,
  toArray,
  withThousands,
  type Fragment,
} from "../../core/index.js";
import { MAX_FIELD_COLUMNS, type FilterSettings } from "../../record/index.js";
import { textWidth, type Align } from "../../text/index.js";
import { checkCalls } from "./calls.js";
import { FormatContext, type FormatValidation, type Scope } from "./context.js";
import { fieldWith, foreignItemFault, headOf } from "../hints/foreign.js";
import { checkItem } from "./item.js";
import { sourceNamed } from "./references.js";
import { formatReadings, type FieldNode, type FormatNodes, type RestNode } from "../syntax/parser.js";
import {
  fieldOf,
  type CompiledFormat,
  type FieldPart,
  type FormatPart,
  type RestPart,
  type Source,
  type Widths,
} from "../parts.js";

const ALIGNS: Record<string, Align> = { "<": "left", ">": "right", "^": "center" };

/** The number in `<5` or `.30`. `<*` and `<` have none, and give 0. */
function columnsIn({ text, start }: Fragment, { report }: FormatContext): number {
  const columns = Number(text.slice(1)) || 0;
  if (columns > MAX_FIELD_COLUMNS)
    report({ ...limitFault("Too wide", `${withThousands(MAX_FIELD_COLUMNS)} columns`), offset: start });
  return columns;
}

function checkWidths(node: FieldNode, context: FormatContext): Widths {
  const { least, most, item } = node;
  const minWidth = least ? columnsIn(least, context) : 0;
  const maxWidth = most ? columnsIn(most, context) : Infinity;
  if (least && most && maxWidth < minWidth) {
    // Whoever writes `>8.2` most likely means decimals, as in Python.
    const withDecimals = fieldWith(headOf(node, context), `fixed(${maxWidth})`, least.text, item?.text);
    const title = `A field cannot have at least ${minWidth} columns and at most ${maxWidth}`;
    const help = least.text.startsWith("<")
      ? { title: `${title}. For decimals, write ${excerpt(withDecimals)}`, hint: `.${minWidth}` }
      : { title, hint: withDecimals };
    context.report({ code: "conflict", offset: most.start, ...help });
  }
  return { align: least && ALIGNS[least.text[0]!], minWidth, maxWidth };
}

function checkSource({ source }: FieldNode, context: FormatContext): Source {
  if (source.kind === "group") return { kind: "group", parts: checkParts(source.parts, context) };
  return source.kind === "name" ? sourceNamed(source, context) : { kind: "constant", value: source.text.slice(1, -1) };
}

function checkField(node: FieldNode, context: FormatContext): FieldPart {
  const { open, least, most, close } = node;
  const stretchesBefore = context.stretchCount;
  const source = checkSource(node, context);
  const notAStyle = foreignItemFault(node, context);
  if (notAStyle) context.report(notAStyle);
  // If the fault lies at a filter, its argument stands after the colon. It needs no second fault for a missing one.
  const hasMisplacedArgument = notAStyle !== undefined && notAStyle.offset! < node.item!.start;
  const filters = checkCalls(
    hasMisplacedArgument ? { ...node, filters: node.filters!.before } : node,
    source.kind === "field" ? source.name : undefined,
    context,
  );

  const changesWidth = Boolean(node.filters ?? least ?? most);
  if (changesWidth && context.stretchCount > stretchesBefore) {
    const title = "A field cannot stretch inside a group or a piece that has a filter or a width";
    context.report({
      code: "conflict",
      title,
      offset: open.start,
      advice: "Let the whole group stretch, as in {({a} {b}):<*}",
    });
  }
  const stretches = least?.text[1] === "*";
  if (stretches && context.stretchCount === stretchesBefore) context.useStretch(least.start);

  const written = node.item && !notAStyle ? node.item : { text: "_", start: close.start };
  const item = checkItem(written, fieldOf(source), context);
  const { length } = item.fixed.items;
  if (length > 1) {
    const advice = "Put spaces, not commas, between the words of a style";
    context.report({ ...arityFault(length, "1 field"), offset: written.start, advice });
  }
  return {
    kind: "field",
    ...context.written(open, close),
    source,
    filters,
    ...checkWidths(node, context),
    stretches,
    item,
  };
}

function checkRest(node: RestNode, context: FormatContext): RestPart {
  context.hasRest = true;
  const filters = checkCalls(node, undefined, context);
  const written = node.item ?? { text: "_,_", start: node.close.start };
  const item = checkItem(written, undefined, context);
  const { length } = item.fixed.items;
  if (length !== 2) {
    const help = { hint: length === 1 ? `${written.text.trim()},_` : undefined, advice: "Write two, as in dim,_" };
    context.report({ ...arityFault(length, "a key and a value"), offset: written.start, ...help });
  }
  return { kind: "rest", ...context.written(node.open, node.close), filters, item };
}

function checkParts(nodes: FormatNodes, context: FormatContext): FormatPart[] {
  return toArray(nodes).flatMap((node): FormatPart | [] => {
    if (node.kind === "field") return checkField(node, context);
    if (node.kind === "rest") return checkRest(node, context);
    if (node.kind === "section") {
      return { kind: "section", ...context.written(node.open, node.close), parts: checkParts(node.parts, context) };
    }
    return node.kind === "text" ? { kind: "text", ...context.written(node.token, node.token) } : [];
  });
}

/** Checks a format, and reports its faults in order. The result is fit for use only if there was none. */
export function validateFormat(format: string, validation: FormatValidation): CompiledFormat {
  const context = new FormatContext(format, validation);
  const isTooLong = format.length > MAX_SPEC_LENGTH;
  if (isTooLong) {
    const fault = limitFault(`Line format too long: ${format.length} characters`, withThousands(MAX_SPEC_LENGTH));
    context.report({ ...fault, offset: MAX_SPEC_LENGTH });
  }
  const [nodes] = isTooLong ? [] : formatReadings(format, context.report);
  const line = context.finish(checkParts(nodes, context));
  for (const fault of context.faults.sort((one, other) => one.offset! - other.offset!)) validation.report(fault);
  return line;
}

/** Checks a format, and throws its first fault. */
export function checkFormat(format: string, scope?: Scope, settings?: FilterSettings): CompiledFormat {
  return validateFormat(format, {
    scope,
    settings,
    report(fault) {
      throw faultError(fault, format, textWidth);
    },
  });
}

/** Whether text is a line format and no spec. No spec holds a brace. */
export function isLineFormat(text: string): boolean {
  return text.includes("{");
}
