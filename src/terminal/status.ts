import { writeLine, type Line } from "../text/lines/line.js";
import { printable, printableRow } from "../text/lines/printable.js";
import { rowsOf } from "../text/lines/read.js";
import { CSI, plain, PLAIN, toText, transition, Writer } from "../core/index.js";
import { truncateLine } from "../layout/cut.js";
import { intercept, type Hold } from "./intercept.js";
import { cursor, erase } from "./sequences.js";
import { checkStream, type Output } from "./stream.js";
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

/** A status while it shows: on the last row, below whatever else is written. */
class Shown {
  readonly #stream: Output;
  readonly #hold: Hold;
  readonly #trail = new Trail();
  #line = printableRow("");

  constructor(stream: Output) {
    this.#stream = stream;
    const rewrite = (text: string): string => {
      this.#hold.writeRaw(this.#stepAside(this.#isRowFull && /^[^\r\n]/.test(plain(text))));
      this.#trail.follow(text, this.#columns);
      return text;
    };
    const afterWrite = (): void => {
      const { style, isUnfinished } = this.#trail;
      this.#hold.writeRaw(transition(style, PLAIN) + (isUnfinished ? "\r\n" : "") + this.#drawing());
    };
    this.#hold = intercept(stream, { rewrite, afterWrite, isLast: true });
  }

  get #columns(): number {
    return this.#stream.columns || Infinity;
  }

  /** No move puts the cursor past the last column, so more text must start on the status's row, where it would wrap to. */
  get #isRowFull(): boolean {
    return this.#trail.column >= this.#columns;
  }

  update(text: string): void {
    this.#line = printableRow(this.#hold.preview(written(printableRow(text))));
    this.#hold.writeRaw(this.#drawing());
  }

  /** Leaves the cursor where the other writes left it, or else at the start of a free row. */
  remove(needsFreeRow: boolean): void {
    this.#hold.writeRaw(this.#stepAside(needsFreeRow || this.#isRowFull));
    this.#hold.release();
  }

  // The row is erased first: after text that fills it, an erase would take the last character too.
  #drawing(): string {
    return ERASE_ROW + written(truncateLine(this.#line, this.#columns, "end"));
  }

  #stepAside(staysOnRow: boolean): string {
    const { column, isUnfinished, style } = this.#trail;
    const goesBack = isUnfinished && !staysOnRow;
    if (!goesBack) this.#trail.startRow();
    return ERASE_ROW + (goesBack ? `${cursor.up()}${CSI}${column + 1}G` : "") + transition(PLAIN, style);
  }
}

/** One line that is overwritten in place, below what else is written. Off a terminal only the last text is written. */
export function statusLine(stream: Output): StatusLine {
  checkStream(stream);
  const isTerminal = (): boolean => Boolean(stream.isTTY) && globalThis.process?.env.TERM !== "dumb";
  let latest: string | undefined;
  let shown: Shown | undefined;

  function remove(needsFreeRow: boolean): void {
    shown?.remove(needsFreeRow);
    shown = latest = undefined;
  }

  return {
    update(text) {
      latest = toText(text);
      if (isTerminal()) (shown ??= new Shown(stream)).update(latest);
    },
    done(text = latest) {
      if (text === undefined) return;
      const last = toText(text);
      remove(true);
      const lines = isTerminal() ? rowsOf(last).map(printable).map(written).join("\n") : last.replace(/\r?\n$/, "");
      stream.write(`${lines}\n`);
    },
    clear: () => remove(false),
  };
}
