// The first of two cuts of a line format: into chunks, such as a whole field. lexer.ts makes the tokens of each.
//
//   "{({a}:{b}):dim} ms"   groupStart "{("   field "{a}"   text ":"   field "{b}"   groupEnd "):dim}"   text " ms"
import { matchAt, type Fragment } from "../../core/index.js";

export interface Chunk extends Fragment {
  /** `close` ends a section, or nothing. A `stray` parenthesis is one too many in a group's text. */
  readonly kind: "text" | "field" | "sectionStart" | "close" | "groupStart" | "groupEnd" | "stray";
  /** How many sections and groups are open after it. */
  readonly depth: number;
}

export const QUOTED = `'[^']*'|"[^"]*"`;
/** The rest of a field, which may lack its closing brace. A quoted argument may hold braces. */
const TAIL = String.raw`(?:[^{}'"]+|(?=['"])(?<=[(,]\s*)(?:${QUOTED})|['"])*\}?`;
/** Go's and Handlebars' form, kept whole for its hint. */
const DOUBLED_BRACES = String.raw`\{\{[^{}]*\}\}|\{\{`;

type Rule = readonly [kind: Chunk["kind"], sticky: RegExp];

/** The first rule that matches wins. A group holds a field, so `{(a)}` is only a name. */
const BRACES: readonly Rule[] = [
  ["sectionStart", /\{\?/y],
  ["groupStart", /\{\((?=[^{}]*\{)/y],
  ["field", new RegExp(String.raw`${DOUBLED_BRACES}|\{(?:${QUOTED})?${TAIL}`, "y")],
];
const OUTSIDE_GROUPS: readonly Rule[] = [...BRACES, ["close", /\}/y], ["text", /[^{}]+/y]];
/** A brace alone ends the group too, so that its missing parenthesis is the only fault. */
const IN_PARENTHESES: readonly Rule[] = [...BRACES, ["groupEnd", /\}/y], ["text", /[^{}()]+|[()]/y]];
const IN_A_GROUP: readonly Rule[] = [
  ["groupEnd", new RegExp(String.raw`\)(?=[|:}])${TAIL}`, "y")],
  ["stray", /\)/y],
  ...IN_PARENTHESES,
];

/** A section, or a group and how many parentheses its text has opened. */
type Open = { readonly kind: "section" } | { readonly kind: "group"; parentheses: number };

function rulesIn(open: Open | undefined): readonly Rule[] {
  if (open?.kind !== "group") return OUTSIDE_GROUPS;
  return open.parentheses > 0 ? IN_PARENTHESES : IN_A_GROUP;
}

export function chunksOfFormat(format: string): Chunk[] {
  const chunks: Chunk[] = [];
  const stack: Open[] = [];
  for (let start = 0; start < format.length;) {
    const open = stack.at(-1);
    const [kind, sticky] = rulesIn(open).find(([, pattern]) => matchAt(pattern, format, start))!;
    const text = format.slice(start, sticky.lastIndex);
    if (kind === "sectionStart") stack.push({ kind: "section" });
    else if (kind === "groupStart") stack.push({ kind: "group", parentheses: 0 });
    else if (kind === "close" || kind === "groupEnd") stack.pop();
    else if (kind === "text" && open?.kind === "group") open.parentheses += Number(text === "(") - Number(text === ")");

    const before = kind === "text" && chunks.at(-1)?.kind === "text" ? chunks.pop() : undefined;
    chunks.push({ kind, text: (before?.text ?? "") + text, start: before?.start ?? start, depth: stack.length });
    start += text.length;
  }
  return chunks;
}
