// A whole file of data as text, and the notes and errors about its lines.
import { faultError, limitFault, withThousands, type Fault } from "../core/index.js";
import { decodeDocument } from "../text/index.js";
import { lineEnd, withLfForCr, withLfForCrlf } from "./lines.js";

/** Each escape sequence in a row becomes several objects while the row is laid out. */
const MAX_ROW_ESCAPES = 2_000_000;
const TOO_MANY_ESCAPES = limitFault("A row holds too many escape sequences", withThousands(MAX_ROW_ESCAPES));
// eslint-disable-next-line no-control-regex -- these start a sequence, as they are or as JSON spells them
const ESCAPE_START = /[\x0f\x1b\x90-\x9f]|\\u00(?:0f|1b|9)/gi;

/** Words the note about so many lines of one kind. */
export type Wording = (count: number, detail: string) => string;

/** Where a file is from, and who hears what is found in it. */
export interface Listener {
  /** For messages, so it holds no control character. */
  readonly name: string;
  /** In lower case, without the dot. */
  readonly extension: string;
  /** Gets what was left out or guessed, with its place. */
  readonly onNote: (message: string) => void;
  /** Some data was lost, although the other rows still show. */
  readonly onLoss: () => void;
}

export class DataFile {
  /** In lower case, without the dot. */
  readonly extension: string;
  readonly #listener: Listener;
  #text: string;
  /** The number that the text's first line has in the file. */
  #firstLine = 1;
  #tallies: Map<Wording, { offset: number; count: number; detail: string }> | undefined = new Map();

  constructor(listener: Listener, text: string) {
    this.extension = listener.extension;
    this.#listener = listener;
    // Old Macs end a line with CR alone, and DOS ends a file with Ctrl-Z.
    const lines = text.includes("\n") ? withLfForCrlf(text) : withLfForCr(text);
    this.#text = lines.endsWith("\x1a") ? lines.slice(0, -1) : lines;
  }

  /** With LF for each line break. */
  get text(): string {
    return this.#text;
  }

  /** Drops the text around a range of whole lines. Notes still name the lines of the file. */
  narrowTo(start: number, end?: number): void {
    this.#firstLine = this.#lineAt(start);
    this.#text = this.#text.slice(start, end);
  }

  endLinesAtCr(): void {
    this.#text = withLfForCr(this.#text);
  }

  fail(fault: Fault, offset?: number): never {
    throw faultError({ ...fault, title: `${this.#place(offset)}: ${fault.title}` });
  }

  /** Refuses the row between two offsets, if it could not be laid out. */
  checkEscapes(start: number, end: number): void {
    if (end - start <= MAX_ROW_ESCAPES) return;
    const escapes = this.#text.slice(start, end).matchAll(ESCAPE_START);
    for (let count = 1; !escapes.next().done; count++) if (count > MAX_ROW_ESCAPES) this.fail(TOO_MANY_ESCAPES, start);
  }

  /** Says what was left out or guessed. */
  note(message: string, offset?: number): void {
    this.#listener.onNote(`${this.#place(offset)}: ${message}`);
  }

  /** Some data was lost. The other rows still show, but a script must be able to tell. */
  markIncomplete(): void {
    this.#listener.onLoss();
  }

  /** For what may happen on many lines: one note names the first and counts them all. `detail` is of the first. */
  tally(wording: Wording, offset: number, detail: () => string = () => ""): void {
    const tally = this.#tallies?.get(wording);
    if (tally) tally.count++;
    else this.#tallies?.set(wording, { offset, count: 1, detail: detail() });
  }

  /** Ends the first pass over the rows. A later pass meets the same lines again, and is not tallied. */
  reportTallies(): void {
    for (const [wording, { offset, count, detail }] of this.#tallies ?? []) this.note(wording(count, detail), offset);
    this.#tallies = undefined;
  }

  #lineAt(offset: number): number {
    let line = this.#firstLine;
    for (let end = lineEnd(this.#text, 0); end < offset; end = lineEnd(this.#text, end + 1)) line++;
    return line;
  }

  #place(offset: number | undefined): string {
    const { name } = this.#listener;
    return offset === undefined ? name : `${name}:${this.#lineAt(offset)}`;
  }
}

export function dataFileOf(bytes: Uint8Array, listener: Listener): DataFile {
  const { text, fault, doubt } = decodeDocument(bytes);
  const source = new DataFile(listener, text);
  if (fault) {
    const zeroByte = source.text.indexOf("\0");
    source.fail({ code: "syntax", title: fault }, zeroByte < 0 ? source.text.length : zeroByte);
  }
  if (doubt) source.note(doubt);
  return source;
}
