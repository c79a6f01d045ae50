import rules from "../../../grammar/line.js";
import { TokenParser } from "../../core/index.js";
import type { FormatToken } from "./lexer.js";

/** Of the tokens of one field or one group's end, the index of the first that the grammar rejects, or -1. */
export function misplacedIndex(tokens: readonly FormatToken[]): number {
  const parser = new TokenParser<FormatToken, unknown>(rules);
  if (tokens[0]!.kind === "groupEnd") parser.feed([{ kind: "groupStart", text: "{(", start: 0 }]);
  return tokens.findIndex((token) => !parser.tryFeed([token]));
}
