// A line format is cut twice: into pieces, such as a whole field, and then each piece into the tokens of line.ne.
//
//   "{n:>7 y} ms"   pieces  "{n:>7 y}"  " ms"
//   "{n:>7 y}"      tokens  open  name  colon  least  item  close
import type { Piece } from "../core/index.js";

export interface LineToken extends Piece {
  /** The terminals of grammar/line.ne. No rule takes an `unknown`. */
  // prettier-ignore
  readonly kind:
    | "text" | "sectionStart" | "open" | "close" | "name" | "quoted" | "rest" | "bar" | "colon" | "least" | "most"
    | "item" | "mistake" | "unknown";
}

const QUOTED = `'[^']*'|"[^"]*"`;
/** Go's and Handlebars' form, kept whole for its hint. */
const DOUBLED_BRACES = String.raw`\{\{[^{}]*\}\}|\{\{`;
/** A field, which may lack its closing brace. */
const FIELD = String.raw`\{(?:${QUOTED})?[^{}]*\}?`;
const PIECE = new RegExp(String.raw`\{\?|${DOUBLED_BRACES}|${FIELD}|\}|[^{}]+`, "g");

/** A format's fields, the starts and ends of its sections, and the text between. */
export function linePieces(format: string): Piece[] {
  return Array.from(format.matchAll(PIECE), (match) => ({ text: match[0], start: match.index }));
}

type Rule = readonly [kind: LineToken["kind"], sticky: RegExp];

/** A field's tokens up to its colon. The first rule that matches wins. */
const BEFORE_COLON: readonly Rule[] = [
  ["open", /\{/y],
  ["close", /\}/y],
  ["quoted", new RegExp(QUOTED, "y")],
  ["rest", /\.\.\.(?=[:|}])/y],
  ["name", /[^\s'"{}:|]+/y],
  ["bar", /\|/y],
  ["colon", /:\s*/y],
  ["unknown", /[^]/y],
];

/** Each of these may come once after the colon, in this order. A blank or the field's end must follow the widths. */
const AFTER_COLON: readonly Rule[] = [
  ["least", /[<>^]\d+(?=(?:\.\d+)?[\s}])\s*/y],
  ["most", /\.\d+(?=[\s}])\s*/y],
  ["item", /[^}]+/y],
  ["close", /\}/y],
];

/** The tokens of one piece. */
export function lineTokens({ text, start }: Piece): LineToken[] {
  if (text === "{?") return [{ kind: "sectionStart", text, start }];
  if (!text.startsWith("{")) return [{ kind: text === "}" ? "close" : "text", text, start }];

  const tokens: LineToken[] = [];
  let offset = 0;
  function take([kind, sticky]: Rule): boolean {
    sticky.lastIndex = offset;
    const found = sticky.exec(text)?.[0];
    if (found === undefined) return false;
    tokens.push({ kind, text: found, start: start + offset });
    offset += found.length;
    return true;
  }
  while (offset < text.length && tokens.at(-1)?.kind !== "colon") BEFORE_COLON.some(take);
  AFTER_COLON.forEach(take);
  // Without this, the parser would take an unclosed field for the start of one that goes on.
  if (tokens.at(-1)!.kind !== "close") tokens.push({ kind: "unknown", text: "", start: start + offset });
  return tokens;
}
