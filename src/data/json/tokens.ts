// Cuts JSON into tokens. A file is read more than once, so nothing is built for a token until it is asked for.
import { straysAsEscapes } from "../../text/index.js";

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const SLASH = 0x2f;
const SPACE = 0x20;
const LF = 0x0a;
const MARKS = ["{", "}", "[", "]", ":", ","] as const;
/** Each mark by its code. The kinds are then these very strings, which compare faster than characters of the text. */
const PUNCTUATION = Array.from({ length: 128 }, (_, code) => MARKS.find((mark) => mark.charCodeAt(0) === code));
const WORD = /[^\s{}[\]:,"/]+|[^]/y;

/** A `word` is a number, a literal or a mistake. A `broken` token is a string or a comment that is not valid. */
export type TokenKind = "{" | "}" | "[" | "]" | ":" | "," | "string" | "word" | "broken" | "end";

function isWhiteSpace(code: number): boolean {
  return code === SPACE || code === LF || code === 0x09 || code === 0x0d;
}

export class JsonTokens {
  kind: TokenKind = "end";
  start = 0;
  end = 0;
  /** Where the token before this one ended. */
  previousEnd = 0;
  readonly #text: string;
  readonly #allowsComments: boolean;
  /** The value of a string that has escapes. */
  #unescaped: string | undefined;

  constructor(text: string, allowsComments: boolean) {
    this.#text = text;
    this.#allowsComments = allowsComments;
    this.next();
  }

  get written(): string {
    return this.#text.slice(this.start, this.end);
  }

  get stringValue(): string {
    return this.#unescaped ?? this.#text.slice(this.start + 1, this.end - 1);
  }

  /** The kind of the token after this one. */
  peek(): TokenKind {
    return new JsonTokens(this.#text.slice(this.end), this.#allowsComments).kind;
  }

  next(): void {
    const text = this.#text;
    this.previousEnd = this.end;
    do {
      let start = this.end;
      while (start < text.length && isWhiteSpace(text.charCodeAt(start))) start++;
      this.start = this.end = start;
      this.kind = start === text.length ? "end" : this.#scan(text, start);
    } while (this.#allowsComments && this.#skipsComment());
  }

  #scan(text: string, start: number): TokenKind {
    const code = text.charCodeAt(start);
    if (code === QUOTE) return this.#scanString(text, start);
    const mark = code < PUNCTUATION.length ? PUNCTUATION[code] : undefined;
    if (mark !== undefined) {
      this.end = start + 1;
      return mark;
    }
    WORD.lastIndex = start;
    WORD.test(text);
    this.end = WORD.lastIndex;
    return "word";
  }

  #scanString(text: string, start: number): TokenKind {
    let isPlain = true;
    let at = start + 1;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE || code === LF) break;
      if (code === BACKSLASH || code < SPACE) isPlain = false;
      if (code === BACKSLASH && text.charCodeAt(at + 1) !== LF) at++;
    }
    const isClosed = text.charCodeAt(at) === QUOTE;
    this.end = isClosed ? at + 1 : Math.min(at, text.length);
    this.#unescaped = isClosed && !isPlain ? unescaped(this.written) : undefined;
    return isClosed && (isPlain || this.#unescaped !== undefined) ? "string" : "broken";
  }

  /** If the token starts a comment, goes to the comment's end. */
  #skipsComment(): boolean {
    const text = this.#text;
    if (this.kind !== "word" || text.charCodeAt(this.start) !== SLASH) return false;
    const isBlock = text[this.end] === "*";
    if (!isBlock && text[this.end] !== "/") return false;
    const closer = text.indexOf(isBlock ? "*/" : "\n", this.start + 2);
    this.end = closer < 0 ? text.length : closer + (isBlock ? 2 : 0);
    if (isBlock && closer < 0) this.kind = "broken";
    return this.kind !== "broken";
  }
}

/** Output takes a lone `\udc9b` for the byte 9B, which a terminal may obey. So such an escape stays as it is written. */
function unescaped(written: string): string | undefined {
  try {
    return straysAsEscapes(JSON.parse(written) as string);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
