import { writeLine } from "../../common/lines/line.js";
import { toText, Writer } from "../../core/index.js";
import { truncateLine } from "../layout/cut.js";
import { printableRow } from "../../common/lines/printable.js";
import { erase } from "./sequences.js";
import { checkStream, type Output } from "./stream.js";

export interface StatusLine {
  /** Replaces the line's text. */
  update(text: unknown): void;
  /** Ends the line, with this text or the last one. A later `update` starts a new line. */
  done(text?: unknown): void;
}

/** One line that is overwritten in place. Off a terminal only the last text is written. */
export function statusLine(stream: Output): StatusLine {
  checkStream(stream);
  let latest: string | undefined;
  // The line is erased first: after text that fills it, an erase would take the last character too.
  const redraw = (text: string): string => {
    const writer = new Writer();
    writeLine(writer, truncateLine(printableRow(text), stream.columns || Infinity, "end"));
    return `\r${erase.line}${writer.take()}`;
  };

  return {
    update(text) {
      latest = toText(text);
      if (stream.isTTY) stream.write(redraw(latest));
    },
    done(text = latest) {
      latest = undefined;
      if (text === undefined) return;
      const last = toText(text);
      stream.write(`${stream.isTTY ? redraw(last) : last.replace(/\r?\n$/, "")}\n`);
    },
  };
}
