// What a terminal may obey of the text around a log's records.
import { Joiner, visibleControl } from "../../core/index.js";

/* eslint-disable no-control-regex -- controls are this file's subject */

/** A style, with what `tput sgr0` writes beside one; an erasure within the line; a link. */
const HARMLESS = /\x1b(?:\[[\d;:]*m\x0f?|\(B|\[[012]?K|\]8;[^;\0-\x1f\x7f-\x9f]*;[^\0-\x1f\x9c]*(?:\x07|\x1b\\))/y;
/** In a link's URL these are encoded, as `link` does. */
const LATE_CONTROL = /[\x7f-\x9f]/g;
/** Any control but a tab, a line feed and a carriage return. */
const CONTROL = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]/g;
/** Each takes four characters once it is spelled out. A line with more is cut. */
const MAX_SPELLED_CONTROLS = 1_000_000;

export interface SafeText {
  readonly text: string;
  /** How many sequences it has kept. */
  readonly sequenceCount: number;
}

/** The text with each control spelled out, as in `\x1b[2J`, unless it is harmless. */
export function withHarmlessControls(text: string, ellipsis: string): SafeText {
  const safe = new Joiner();
  let [copied, spelledCount, sequenceCount] = [0, 0, 0];
  for (CONTROL.lastIndex = 0; CONTROL.test(text);) {
    const at = (HARMLESS.lastIndex = CONTROL.lastIndex - 1);
    if (HARMLESS.test(text)) {
      CONTROL.lastIndex = HARMLESS.lastIndex;
      sequenceCount++;
      const sequence = text.slice(at, CONTROL.lastIndex);
      if (sequence.search(LATE_CONTROL) < 0) continue;
      safe.add(text.slice(copied, at) + sequence.replace(LATE_CONTROL, encodeURIComponent));
      copied = CONTROL.lastIndex;
      continue;
    }
    if (++spelledCount > MAX_SPELLED_CONTROLS)
      return { text: safe.take() + text.slice(copied, at) + ellipsis, sequenceCount };
    safe.add(text.slice(copied, at) + visibleControl(text[at]!));
    copied = at + 1;
  }
  return { text: safe.take() + text.slice(copied), sequenceCount };
}
