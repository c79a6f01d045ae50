import { excerpt, type Fault, type Fragment } from "../../core/index.js";
import type { FormatContext } from "./context.js";
import { referenceOf } from "../syntax/lexer.js";
import type { Source } from "../parts.js";

/** What stands in for a piece that has a fault. */
const NOTHING: Source = { kind: "constant", value: "" };

/** The fault of `$name[field]`, where the name is no group. */
export function nothingToPickFault(reference: string): Fault {
  return { code: "invalid_type", title: `${excerpt(reference)} is no group, so nothing is picked`, hint: reference };
}

/** The fault of a group's `$name`, where no field picks a member. */
export function nothingToPickByFault(reference: string): Fault {
  const advice = `Name the field that picks a member, as in ${excerpt(reference)}[level]`;
  return { code: "invalid_type", title: `${excerpt(reference)} is a group, and there is no value to pick by`, advice };
}

/** A name in a format: a piece if the theme has one of that name, and else a field. `asText` is the hint if it is neither. */
export function sourceNamed(name: Fragment, context: FormatContext, asText?: string): Source {
  const { text, start } = name;
  const report = (fault: Fault): void => context.report({ ...fault, offset: start });
  const { reference, field } = referenceOf(text);
  const piece = text.startsWith("$") ? context.scope?.pieceNamed(reference, report, field !== undefined) : undefined;
  if (!piece) {
    context.useField(name, asText);
    return { kind: "field", name: text };
  }
  if (piece.kind === "faulty") return NOTHING;
  if (piece.kind === "line") {
    if (field) report(nothingToPickFault(reference));
    return context.usePieces([piece.line], start) ? { kind: "piece", reference, line: piece.line } : NOTHING;
  }
  if (!field) {
    report(nothingToPickByFault(reference));
    return NOTHING;
  }
  context.useField({ text: field, start: start + reference.length + 1 });
  const [choices, lines] = [[...piece.lines.keys()], [...piece.lines.values()]];
  return context.usePieces(lines, start) ? { kind: "pick", reference, field, choices, lines } : NOTHING;
}
