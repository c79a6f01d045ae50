import rules from "../../grammar/line.js";
import { limitFault, TokenParser, type Fault, type LinkedList, type Piece } from "../core/index.js";
import { linePieces, lineTokens, type LineToken } from "./lexer.js";

export interface FieldNode {
  readonly kind: "field";
  readonly open: LineToken;
  /** A name or quoted text. */
  readonly source: LineToken;
  readonly filters: LinkedList<LineToken> | undefined;
  readonly least?: LineToken;
  readonly most?: LineToken;
  readonly item?: LineToken;
  readonly close: LineToken;
}

export interface RestNode {
  readonly kind: "rest";
  readonly open: LineToken;
  readonly item: LineToken | undefined;
  readonly close: LineToken;
}

/** What grammar/line.ne builds for each part of a format. */
export type LineNode =
  | { readonly kind: "text" | "mistake"; readonly token: LineToken }
  | { readonly kind: "section"; readonly parts: LineNodes }
  | FieldNode
  | RestNode;

export type LineNodes = LinkedList<LineNode> | undefined;

const MAX_SECTION_DEPTH = 32;

/**
 * Every reading of a format. The grammar allows exactly one, or none if sections nest too deeply. A piece that is
 * rejected becomes a "mistake", so that the pieces after it are checked too.
 */
export function lineReadings(format: string, report: (fault: Fault) => void): LineNodes[] {
  const parser = new TokenParser<LineToken, LineNodes>(rules);
  const openSections: Piece[] = [];
  for (const piece of linePieces(format)) {
    if (piece.text === "{?") openSections.push(piece);
    if (piece.text === "}") openSections.pop();
    if (openSections.length > MAX_SECTION_DEPTH) {
      report({ ...limitFault("Sections nest too deeply", `${MAX_SECTION_DEPTH} levels`), offset: piece.start });
      return [];
    }
    if (!parser.tryFeed(lineTokens(piece))) parser.feed([{ ...piece, kind: "mistake" }]);
  }
  for (const { start } of openSections) {
    report({ code: "syntax", title: "A section is not closed", offset: start, advice: "End it with }" });
    parser.feed([{ kind: "close", text: "}", start: format.length }]);
  }
  return parser.results();
}
