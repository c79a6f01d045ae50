import rules from "../../grammar/line.js";
import { limitFault, TokenParser, type Fault, type LinkedList } from "../core/index.js";
import { chunksOfLine, type Chunk } from "./chunks.js";
import { diagnoseChunk } from "./diagnose.js";
import { lineTokens, type LineToken } from "./lexer.js";

export interface FilterNode {
  readonly name: LineToken;
  readonly args?: LinkedList<LineToken>;
  /** Its closing parenthesis, or else its name. */
  readonly last: LineToken;
}

interface Braces {
  readonly open: LineToken;
  readonly close: LineToken;
}

export interface GroupNode {
  readonly kind: "group";
  readonly parts: LineNodes;
  readonly end: LineToken;
}

export interface FieldNode extends Braces {
  readonly kind: "field";
  /** A name, quoted text or a group. */
  readonly source: LineToken | GroupNode;
  readonly filters: LinkedList<FilterNode> | undefined;
  readonly least?: LineToken;
  readonly most?: LineToken;
  readonly item?: LineToken;
}

export interface RestNode extends Braces {
  readonly kind: "rest";
  readonly filters: LinkedList<FilterNode> | undefined;
  readonly item: LineToken | undefined;
}

interface SectionNode extends Braces {
  readonly kind: "section";
  readonly parts: LineNodes;
}

/** What grammar/line.ne builds for each part of a format. */
export type LineNode =
  { readonly kind: "text" | "mistake"; readonly token: LineToken } | SectionNode | FieldNode | RestNode;

export type LineNodes = LinkedList<LineNode> | undefined;

export const MAX_LINE_DEPTH = 32;

/** The tokens that end a section or a group whose own end is missing or wrong. */
function standInEnd(kind: Chunk["kind"], start: number): LineToken[] {
  const close = { kind: "close", text: "}", start } as const;
  return kind === "sectionStart" ? [close] : [{ kind: "groupEnd", text: ")", start }, close];
}

function unclosedFault({ kind, start }: Chunk): Fault {
  return kind === "sectionStart"
    ? { code: "syntax", title: "A section is not closed", offset: start, advice: "End it with }" }
    : { code: "syntax", title: "A group is not closed", offset: start, advice: "End it with )}" };
}

/**
 * Every reading of a format. The grammar allows exactly one, or none if the format nests too deeply. A chunk that is
 * rejected is reported and replaced, so that the chunks after it are checked too.
 */
export function lineReadings(format: string, report: (fault: Fault) => void): LineNodes[] {
  const parser = new TokenParser<LineToken, LineNodes>(rules);
  const unclosed: Chunk[] = [];
  for (const chunk of chunksOfLine(format)) {
    const { kind, text, start, depth } = chunk;
    if (depth > MAX_LINE_DEPTH) {
      report({ ...limitFault("Sections and groups nest too deeply", `${MAX_LINE_DEPTH} levels`), offset: start });
      return [];
    }
    if (depth > unclosed.length) unclosed.push(chunk);
    unclosed.length = depth;
    if (parser.tryFeed(lineTokens(chunk))) continue;
    report(diagnoseChunk(chunk));
    parser.feed(kind === "groupEnd" ? standInEnd(kind, start) : [{ kind: "mistake", text, start }]);
  }
  for (const chunk of unclosed.toReversed()) {
    report(unclosedFault(chunk));
    parser.feed(standInEnd(chunk.kind, format.length));
  }
  return parser.results();
}
