import { environment, PLAIN, toText, transition, Writer } from "../core/index.js";
import { hasControls, printable, printableRow, rowsOf, truncateLine, writeLine, type Line } from "../text/index.js";
import { atExit } from "./at-exit.js";
import { intercept, type Hold } from "./intercept.js";
import { cursor, erase } from "./sequences.js";
import { checkStream, isClosed, type Output } from "./stream.js";
import { Trail } from "./trail.js";

export interface StatusLine {
  /** Replaces the line's text. */
  update(text: unknown): void;
  /** Ends the line, with this text or the last one, whole. A later `update` starts a new line. */
  done(text?: unknown): void;
  /** Removes the line. */
  clear(): void;
}

const ERASE_ROW = `\r${erase.line}`;

function written(line: Line): string {
  const writer = new Writer();
  writeLine(writer, line);
  return writer.take();
}

/** Of stdout and stderr, the one that is not this stream, if it is a terminal too. */
function twinOf(stream: Output): Output | undefined {
  const { stdout, stderr } = globalThis.process ?? {};
  if (stream !== stdout && stream !== stderr) return undefined;
  const twin = stream === stdout ? stderr : stdout;
  return twin?.isTTY ? twin : undefined;
}

/** The last text, with its controls shown as text. In a file, text that has none keeps its tabs and its bytes. */
function lastLines(text: string, isTerminal: boolean): string {
  const lines = rowsOf(text);
  if (!isTerminal && !lines.some(hasControls)) return text.replace(/\r?\n$/, "");
  return lines.map(printable).map(written).join("\n");
}

/** A status while it shows: on the last row, below whatever else is written. */
class Shown {
  readonly #stream: Output;
  readonly #hold: Hold;
  /** Each undoes one hook on a stream or on the process. */
  readonly #releases: (() => void)[];
  readonly #trail = new Trail();
  #line = printableRow("");

  /** `onEnded` is called if the stream ends or the process exits while the status shows. */
  constructor(stream: Output, onEnded: () => void) {
    this.#stream = stream;
    const makeWay = {
      rewrite: (text: string) => this.#beforeWrite(text),
      afterWrite: () => this.#afterWrite(),
      isLast: true,
    };
    const endLine = (): void => {
      this.#write("\r\n");
      this.#release();
      onEnded();
    };
    this.#hold = intercept(stream, { ...makeWay, beforeEnd: endLine });
    // Where another status shows, the row holds nothing to keep.
    if (!this.#hold.sharesLastPlace) this.#leaveUnfinishedLine();
    this.#releases = [this.#hold.release, atExit(endLine)];
    const twin = twinOf(stream);
    if (twin) this.#releases.push(intercept(twin, makeWay).release);
  }

  get #columns(): number {
    return this.#stream.columns || Infinity;
  }

  /**
   * Earlier writes may have left text on the row, such as `Building... `, and nothing tells whether they have. A row's
   * width of spaces wraps to the next row if so, and from the first column it only fills the row.
   */
  #leaveUnfinishedLine(): void {
    this.#write(" ".repeat(this.#stream.columns || 0));
  }

  update(text: string): void {
    this.#line = printableRow(this.#hold.preview(written(printableRow(text))));
    this.#write(this.#drawing());
  }

  /** Leaves the cursor where the other writes left it, or else at the start of a free row. */
  remove(needsFreeRow: boolean): void {
    this.#write(this.#stepAside(needsFreeRow));
    this.#release();
  }

  #release(): void {
    for (const release of this.#releases) release();
  }

  #write(text: string): void {
    if (!isClosed(this.#stream)) this.#hold.writeRaw(text);
  }

  #beforeWrite(text: string): string {
    this.#write(this.#stepAside(false));
    this.#trail.follow(text, this.#columns);
    return text;
  }

  #afterWrite(): void {
    const { style, isUnfinished } = this.#trail;
    this.#write(transition(style, PLAIN) + (isUnfinished ? "\r\n" : "") + this.#drawing());
  }

  // The row is erased first: after text that fills it, an erase would take the last character too.
  #drawing(): string {
    return ERASE_ROW + written(truncateLine(this.#line, this.#columns, "end"));
  }

  /** What erases the status, and puts the cursor and the style back as the other writes left them. */
  #stepAside(staysOnRow: boolean): string {
    const { isUnfinished, style } = this.#trail;
    const goesBack = isUnfinished && !staysOnRow;
    if (!goesBack) this.#trail.startRow();
    return ERASE_ROW + (goesBack ? cursor.up() + this.#trail.wayBack() : "") + transition(PLAIN, style);
  }
}

/** One line that is overwritten in place, below what else is written. Off a terminal only the last text is written. */
export function statusLine(stream: Output): StatusLine {
  checkStream(stream);
  const isTerminal = (): boolean => Boolean(stream.isTTY) && environment().TERM !== "dumb";
  let latest: string | undefined;
  let shown: Shown | undefined;

  function forget(): void {
    shown = latest = undefined;
  }

  function remove(needsFreeRow: boolean): void {
    shown?.remove(needsFreeRow);
    forget();
  }

  return {
    update(text) {
      latest = toText(text);
      if (!isTerminal() || isClosed(stream)) return;
      shown ??= new Shown(stream, forget);
      shown.update(latest);
    },
    done(text = latest) {
      if (text === undefined) return;
      const last = toText(text);
      remove(true);
      if (!isClosed(stream)) stream.write(`${lastLines(last, isTerminal())}\n`);
    },
    clear: () => remove(false),
  };
}
