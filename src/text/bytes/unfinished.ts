import { FORMS } from "../../core/index.js";
import { lazy } from "../lazy.js";

const unfinishedPattern = lazy(() => new RegExp(`(?:${FORMS.map(([start]) => start).join("|")})\x1b?$`));
// eslint-disable-next-line no-control-regex -- only a control ends a long sequence
const CONTROL = /[\0-\x1f\x90-\x9f]/;

/** Enough for an inline image or a clipboard. A longer sequence is taken to have no end. */
const MAX_SEQUENCE_LENGTH = 16 * 1024 * 1024;
/** Held text past this length is the body of such a sequence, and is not scanned again for every portion. */
const LONG = 4096;

/** Holds back the end of a portion of text that stops inside an escape sequence. A line break lets it go. */
export class UnfinishedSequence {
  #held = "";
  #endsInEsc = false;

  /** The text that is ready, of what was held and what has arrived. */
  pass(arrived: string): string {
    const isMoreBody = this.#held.length > LONG && !this.#endsInEsc && !CONTROL.test(arrived);
    if (arrived) this.#endsInEsc = arrived.endsWith("\x1b");
    const text = this.#held + arrived;
    const ready = isMoreBody ? 0 : this.#unfinishedStart(text);
    if (text.length - ready > MAX_SEQUENCE_LENGTH) return this.flush() + arrived;
    this.#held = ready === 0 ? text : text.slice(ready);
    return ready === 0 ? "" : text.slice(0, ready);
  }

  flush(): string {
    const held = this.#held;
    this.#held = "";
    return held;
  }

  #unfinishedStart(text: string): number {
    const lastLine = text.lastIndexOf("\n") + 1;
    const found = text.slice(lastLine).search(unfinishedPattern());
    return found < 0 ? text.length : lastLine + found;
  }
}
