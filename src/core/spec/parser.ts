import nearley from "nearley";
import rules from "../../../grammar/spec.js";
import type { Place } from "../style/vocabulary.js";
import { letterToken, piecesOf, tokensOf, type Piece, type Token } from "./lexer.js";

export interface Word {
  readonly kind: "abbreviation" | "style" | "color" | "mistake";
  readonly tokens: readonly [Token, ...Token[]];
  readonly start: number;
  /** Set after `on` and `under`. */
  readonly place?: Place;
}

interface List<T> {
  readonly last: T;
  readonly before: List<T> | undefined;
}

const GAP: Token = { kind: "gap", text: "", start: 0 };

/** nearley pulls its tokens from a lexer; this one hands out those that are queued, last first. */
let queue: Token[] = [];
const lexer = { reset() {}, save() {}, next: () => queue.pop() } as unknown as nearley.Lexer;
const grammar = Object.assign(nearley.Grammar.fromCompiled(rules), { lexer });

function toArray<T>(list: List<T> | undefined): T[] {
  const members: T[] = [];
  for (let node = list; node; node = node.before) members.push(node.last);
  return members.reverse();
}

/** Whether the parser takes these tokens next. If not, it is left as it was. */
function accepts(parser: nearley.Parser, tokens: Token[]): boolean {
  const before = parser.save();
  queue = tokens.reverse();
  try {
    parser.feed("");
    return true;
  } catch {
    parser.restore(before);
    return false;
  }
}

/** Every reading of a spec; the grammar allows exactly one. A rejected or missing word becomes a mistake. */
export function readings(spec: string): Word[][][] {
  const parser = new nearley.Parser(grammar);
  // nearley's own report walks its whole table, and is never shown.
  Object.assign(parser, { results: [], reportError: () => "" });
  const addMistake = (piece: Piece): boolean => accepts(parser, [{ ...piece, kind: "mistake" }, GAP]);

  for (const piece of piecesOf(spec)) {
    if (piece.text !== ",") {
      if (!accepts(parser, [...tokensOf(piece), GAP])) addMistake(piece);
      continue;
    }
    while (!accepts(parser, [letterToken(",", piece.start)])) addMistake({ text: "", start: piece.start });
  }
  if (parser.results.length === 0) addMistake({ text: "", start: spec.length });
  return parser.results.map((items: List<List<Word>>) => toArray(items).map(toArray));
}
