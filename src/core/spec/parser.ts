import rules from "../../../grammar/spec.js";
import type { Place } from "../style/vocabulary.js";
import { letterToken, fragmentsOf, tokensOf, type Fragment, type Token } from "./lexer.js";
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
  const mistake = (fragment: Fragment): Token[] => [{ ...fragment, kind: "mistake" }, GAP];
  const missingWord = (start: number): Token[] => mistake({ text: "", start });

  for (const fragment of fragmentsOf(spec)) {
    if (fragment.text === ",") {
      const comma = letterToken(",", fragment.start);
      if (!parser.tryFeed([comma])) parser.feed([...missingWord(fragment.start), comma]);
    } else if (!parser.tryFeed([...tokensOf(fragment), GAP])) {
      parser.feed(mistake(fragment));
    }
  }
  if (parser.results().length === 0) parser.feed(missingWord(spec.length));
  return parser.results().map((items) => toArray(items).map(toArray));
}
