// Cuts a chunk of a line format into the tokens of line.ne.
//
//   "{n|fixed(2):>7 y}"   open  name  bar  name  left  number  right  colon  least  item  close
import { matchAt, type Fragment } from "../../core/index.js";
import { chunksOfFormat, QUOTED, type Chunk } from "./chunks.js";

export interface FormatToken extends Fragment {
  /** The terminals of grammar/line.ne. No rule takes an `unknown`. */
  // prettier-ignore
  readonly kind:
    | "text" | "sectionStart" | "groupStart" | "groupEnd" | "open" | "close" | "name" | "quoted" | "rest" | "bar"
    | "left" | "right" | "comma" | "number" | "colon" | "least" | "most" | "item" | "mistake" | "unknown";
}

type Rule = readonly [kind: FormatToken["kind"], sticky: RegExp];

const QUOTED_TEXT: Rule = ["quoted", new RegExp(QUOTED, "y")];
const CLOSE: Rule = ["close", /\}/y];
const UNKNOWN: Rule = ["unknown", /[^]/y];
const PUNCTUATION: readonly Rule[] = [["bar", /\|/y], ["colon", /:\s*/y], CLOSE, UNKNOWN];

// In each of these three lists, the first rule that matches wins.
const SOURCE: readonly Rule[] = [QUOTED_TEXT, ["rest", /\.\.\.(?=[:|}])/y], ["name", /[^\s'"{}:|]+/y], ...PUNCTUATION];
const FILTER: readonly Rule[] = [["left", /\(/y], ["name", /[^\s'"{}:|(]+/y], ...PUNCTUATION];
const ARGUMENT: readonly Rule[] = [
  QUOTED_TEXT,
  ["number", /-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d{1,2})?(?=[,)])/y],
  // It takes more than a name may hold, so that the validator can say that such text needs quotes.
  ["name", /[^'"{}(),]+/y],
  ["comma", /,\s*/y],
  ["right", /\)/y],
  CLOSE,
  UNKNOWN,
];

/** The rules that hold after each of these tokens. After any other, they stay the same. */
const RULES_AFTER: Partial<Record<FormatToken["kind"], readonly Rule[]>> = {
  bar: FILTER,
  left: ARGUMENT,
  right: FILTER,
};

/** Each of these may come once after the colon, in this order. A blank or the field's end must follow the widths. */
const AFTER_COLON: readonly Rule[] = [
  ["least", /[<>^](?:(?:\d+|\*)(?=(?:\.\d+)?[\s}])\s*|(?=\})|\s+(?!\d+\s*\}))/y],
  ["most", /\.\d+(?=[\s}])\s*/y],
  ["item", /[^}]+/y],
  CLOSE,
];

export function formatTokens({ kind, text, start }: Chunk): FormatToken[] {
  if (kind !== "field" && kind !== "groupEnd") return [{ kind: kind === "stray" ? "unknown" : kind, text, start }];

  const tokens: FormatToken[] = [];
  let offset = 0;
  function take([kind, sticky]: Rule): boolean {
    const found = matchAt(sticky, text, offset);
    if (found === undefined) return false;
    tokens.push({ kind, text: found, start: start + offset });
    offset += found.length;
    return true;
  }
  take(kind === "field" ? ["open", /\{/y] : ["groupEnd", /\)/y]);
  let rules = SOURCE;
  while (offset < text.length && tokens.at(-1)?.kind !== "colon") {
    rules.some(take);
    rules = RULES_AFTER[tokens.at(-1)!.kind] ?? rules;
  }
  AFTER_COLON.forEach(take);
  // Without this, the parser would take an unclosed field for the start of one that goes on.
  if (tokens.at(-1)!.kind !== "close") tokens.push({ kind: "unknown", text: "", start: start + offset });
  return tokens;
}

/** The names in a format that start with `$`. In a theme they may be pieces. */
export function pieceTokens(format: string): Fragment[] {
  if (!/[{(,]\s*\$/.test(format)) return [];
  return chunksOfFormat(format)
    .flatMap(formatTokens)
    .filter(({ kind, text }) => kind === "name" && text.startsWith("$"));
}

/** `$level[severity]` has the reference `$level`, and the field `severity` that picks a member. */
export function referenceOf(text: string): { reference: string; field: string | undefined } {
  const { reference = text, field } = /^(?<reference>\$.+)\[(?<field>[^\s'"{}:|[\]]+)\]$/.exec(text)?.groups ?? {};
  return { reference, field };
}
