// A fast path for `nest`. Values repeat a few sequences, so what each does to each state is remembered.
import { findEscape, isSevenBitLine, sgrParameters } from "../ansi/escapes.js";
import { applySgr } from "../ansi/sgr.js";
import { flatCopy } from "../ansi/text.js";
import { transition } from "../ansi/writer.js";
import { merge, PLAIN, sameStyle, type Style } from "../style/style.js";

interface State {
  /** What the value has set so far. */
  readonly own: Style;
  /** What the terminal has been told. */
  readonly shown: Style;
  readonly close: string;
  readonly steps: Step[];
}

interface Step {
  /** The characters of one or more SGR sequences that have no text between them. */
  readonly codes: readonly number[];
  readonly to: State;
  /** Undefined if the sequences are right as they stand. */
  readonly replacement: string | undefined;
}

// Bounds what is searched and kept: the items, an item's states, a state's steps and a step's characters.
// A value with more variety than this takes the general path.
const MAX_SIZE = 32;
const ESC = "\x1b";
const ESC_CODE = 0x1b;

/** For each item: the state before any output, the state in the item's own style, and then the others met so far. */
const statesByItem = new Map<Style, State[]>();

function newState(own: Style, shown: Style): State {
  return { own, shown, close: flatCopy(transition(shown, PLAIN)), steps: [] };
}

function statesOf(item: Style): State[] {
  let states = statesByItem.get(item);
  if (!states) {
    if (statesByItem.size >= MAX_SIZE) statesByItem.clear();
    statesByItem.set(item, (states = [newState(PLAIN, PLAIN), newState(PLAIN, item)]));
  }
  return states;
}

function learnStep(states: State[], from: State, text: string, start: number): Step | undefined {
  let { own } = from;
  let sequences = "";
  while (text[start + sequences.length] === ESC) {
    const [sequence] = findEscape(text, start + sequences.length)!;
    const parameters = sgrParameters(sequence);
    sequences += sequence;
    if (parameters === undefined || Math.max(sequences.length, from.steps.length, states.length) > MAX_SIZE)
      return undefined;
    own = applySgr(own, parameters);
  }
  let to = states.find((state, index) => index > 0 && sameStyle(state.own, own));
  if (!to) states.push((to = newState(own, merge(states[1]!.shown, own))));
  const replacement = flatCopy(transition(from.shown, to.shown));
  const codes = [...sequences].map((character) => character.charCodeAt(0));
  const step = { codes, to, replacement: replacement === sequences ? undefined : replacement };
  from.steps.push(step);
  return step;
}

function knownStep({ steps }: State, text: string, start: number): Step | undefined {
  for (let index = 0; index < steps.length; index++) {
    const { codes } = steps[index]!;
    const end = start + codes.length;
    // Backwards, since sequences start alike.
    let unmatched = end <= text.length ? codes.length - 1 : -1;
    while (unmatched > 0 && text.charCodeAt(start + unmatched) === codes[unmatched]) unmatched--;
    if (unmatched === 0 && (end === text.length || text.charCodeAt(end) !== ESC_CODE)) return steps[index];
  }
  return undefined;
}

/** What `nest` gives, for one line with no escapes but SGR; else undefined. `open` opens the item. */
export function replayNest(text: string, item: Style, open: string): string | undefined {
  if (!isSevenBitLine(text)) return undefined;
  const states = statesOf(item);
  let at = text.indexOf(ESC);
  let state = states[at === 0 ? 0 : 1]!;
  let output = at === 0 ? "" : open;
  let copied = 0;
  while (at >= 0) {
    const step = knownStep(state, text, at) ?? learnStep(states, state, text, at);
    if (!step) return undefined;
    const end = at + step.codes.length;
    if (end === text.length) return output + text.slice(copied, at) + state.close;
    if (step.replacement !== undefined) {
      output = output + text.slice(copied, at) + step.replacement;
      copied = end;
    }
    state = step.to;
    at = text.indexOf(ESC, end);
  }
  return output + text.slice(copied) + state.close;
}
