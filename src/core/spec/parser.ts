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

let grammar: nearley.Grammar | undefined;

function toArray<T>(list: List<T> | undefined): T[] {
  const members: T[] = [];
  for (let node = list; node; node = node.before) members.push(node.last);
  return members.reverse();
}

/** Feeds nearley ready-made tokens, and takes back those that it rejects. */
class TokenParser {
  #queue: Token[] = [];
  readonly #parser = new nearley.Parser((grammar ??= nearley.Grammar.fromCompiled(rules)), {
    lexer: { reset: () => {}, next: () => this.#queue.pop(), save: () => ({}) } as unknown as nearley.Lexer,
  });

  constructor() {
    // nearley's own report walks its whole table, and is never shown.
    Object.assign(this.#parser, { reportError: () => "" });
  }

  get results(): List<List<Word>>[] {
    return (this.#parser.results as List<List<Word>>[] | undefined) ?? [];
  }

  accepts(tokens: Token[]): boolean {
    const before = this.#parser.save();
    this.#queue = tokens.reverse();
    try {
      this.#parser.feed("");
      return true;
    } catch {
      this.#parser.restore(before);
      return false;
    }
  }
}

/** Every reading of a spec; the grammar allows exactly one. A rejected or missing word becomes a mistake. */
export function readings(spec: string): Word[][][] {
  const parser = new TokenParser();
  const addMistake = (piece: Piece): boolean => parser.accepts([{ ...piece, kind: "mistake" }, GAP]);

  for (const piece of piecesOf(spec)) {
    if (piece.text !== ",") {
      if (!parser.accepts([...tokensOf(piece), GAP])) addMistake(piece);
      continue;
    }
    while (!parser.accepts([letterToken(",", piece.start)])) addMistake({ text: "", start: piece.start });
  }
  if (parser.results.length === 0) addMistake({ text: "", start: spec.length });
  return parser.results.map((items) => toArray(items).map(toArray));
}

/** The words of each item. */
export function parseWords(spec: string): Word[][] {
  return readings(spec)[0]!;
}
