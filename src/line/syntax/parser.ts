import rules from "../../../grammar/line.js";
import { limitFault, TokenParser, type Fault, type LinkedList } from "../../core/index.js";
import { chunksOfFormat, type Chunk } from "./chunks.js";
import { diagnoseChunk } from "../hints/diagnose.js";
import { formatTokens, type FormatToken } from "./lexer.js";

export interface FilterNode {
  readonly name: FormatToken;
  readonly args?: LinkedList<FormatToken>;
  /** Its closing parenthesis, or else its name. */
  readonly last: FormatToken;
}

interface Braces {
  readonly open: FormatToken;
  readonly close: FormatToken;
}

export interface GroupNode {
  readonly kind: "group";
  readonly parts: FormatNodes;
  readonly end: FormatToken;
}

export interface FieldNode extends Braces {
  readonly kind: "field";
  /** A name, quoted text or a group. */
  readonly source: FormatToken | GroupNode;
  readonly filters: LinkedList<FilterNode> | undefined;
  readonly least?: FormatToken;
  readonly most?: FormatToken;
  readonly item?: FormatToken;
}

export interface RestNode extends Braces {
  readonly kind: "rest";
  readonly filters: LinkedList<FilterNode> | undefined;
  readonly item: FormatToken | undefined;
}

interface SectionNode extends Braces {
  readonly kind: "section";
  readonly parts: FormatNodes;
}

/** What grammar/line.ne builds for each part of a format. */
export type FormatNode =
  { readonly kind: "text" | "mistake"; readonly token: FormatToken } | SectionNode | FieldNode | RestNode;

export type FormatNodes = LinkedList<FormatNode> | undefined;

export const MAX_FORMAT_DEPTH = 32;

/** The tokens that end a section or a group whose own end is missing or wrong. */
function standInEnd(kind: Chunk["kind"], start: number): FormatToken[] {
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
export function formatReadings(format: string, report: (fault: Fault) => void): FormatNodes[] {
  const parser = new TokenParser<FormatToken, FormatNodes>(rules);
  const unclosed: Chunk[] = [];
  for (const chunk of chunksOfFormat(format)) {
    const { kind, text, start, depth } = chunk;
    if (depth > MAX_FORMAT_DEPTH) {
      report({ ...limitFault("Sections and groups nest too deeply", `${MAX_FORMAT_DEPTH} levels`), offset: start });
      return [];
    }
    if (depth > unclosed.length) unclosed.push(chunk);
    unclosed.length = depth;
    if (parser.tryFeed(formatTokens(chunk))) continue;
    report(diagnoseChunk(chunk));
    parser.feed(kind === "groupEnd" ? standInEnd(kind, start) : [{ kind: "mistake", text, start }]);
  }
  for (const chunk of unclosed.toReversed()) {
    report(unclosedFault(chunk));
    parser.feed(standInEnd(chunk.kind, format.length));
  }
  return parser.results();
}
