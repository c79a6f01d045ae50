import rules from "../../../grammar/spec.js";
import type { Place } from "../style/vocabulary.js";
import { letterToken, piecesOf, tokensOf, type Piece, type Token } from "./lexer.js";
import { toArray, TokenParser, type LinkedList } from "./token-parser.js";

export interface Word {
  readonly kind: "abbreviation" | "style" | "color" | "mistake";
  readonly tokens: readonly [Token, ...Token[]];
  readonly start: number;
  /** Set after `on` and `under`. */
  readonly place?: Place;
}

const GAP: Token = { kind: "gap", text: "", start: 0 };

/**
 * Every reading of a spec, as items of words. The grammar allows exactly one.
 * A word that is rejected or missing becomes a "mistake", so that the words after it are checked too.
 */
export function readings(spec: string): Word[][][] {
  const parser = new TokenParser<Token, LinkedList<LinkedList<Word>>>(rules);
  const mistake = (piece: Piece): Token[] => [{ ...piece, kind: "mistake" }, GAP];
  const missingWord = (start: number): Token[] => mistake({ text: "", start });

  for (const piece of piecesOf(spec)) {
    if (piece.text === ",") {
      const comma = letterToken(",", piece.start);
      if (!parser.tryFeed([comma])) parser.feed([...missingWord(piece.start), comma]);
    } else if (!parser.tryFeed([...tokensOf(piece), GAP])) {
      parser.feed(mistake(piece));
    }
  }
  if (parser.results().length === 0) parser.feed(missingWord(spec.length));
  return parser.results().map((items) => toArray(items).map(toArray));
}
