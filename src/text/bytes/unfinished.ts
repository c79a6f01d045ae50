import { FORMS } from "../../core/index.js";

const UNFINISHED = new RegExp(`(?:${FORMS.map(([start]) => start).join("|")})\x1b?$`);
// eslint-disable-next-line no-control-regex -- only a control ends a long sequence
const CONTROL = /[\0-\x1f\x90-\x9f]/;

/** Room for a picture or a clipboard. Past it, what waits is taken for a sequence that never ends. */
const MAX_HELD = 16 * 1024 * 1024;
/** What is longer than this is the body of a string, and is not scanned again for every piece. */
const LONG = 4096;

/** Holds back the end of a piece of text that stops inside an escape sequence. A line break lets it go. */
export class UnfinishedSequence {
  #held = "";
  #endsInEsc = false;

  /** The text that is ready, of what was held and what has arrived. */
  pass(arrived: string): string {
    const isMoreBody = this.#held.length > LONG && !this.#endsInEsc && !CONTROL.test(arrived);
    if (arrived) this.#endsInEsc = arrived.endsWith("\x1b");
    const text = this.#held + arrived;
    const ready = isMoreBody ? 0 : this.#start(text);
    if (text.length - ready > MAX_HELD) return this.flush() + arrived;
    this.#held = ready === 0 ? text : text.slice(ready);
    return ready === 0 ? "" : text.slice(0, ready);
  }

  flush(): string {
    const held = this.#held;
    this.#held = "";
    return held;
  }

  #start(text: string): number {
    const lastLine = text.lastIndexOf("\n") + 1;
    const found = text.slice(lastLine).search(UNFINISHED);
    return found < 0 ? text.length : lastLine + found;
  }
}
