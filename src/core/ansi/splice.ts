// The fast path for a value that is already styled. It gives the same bytes as `nest`, in about half the time.
//
// A value is text with gaps in it: runs of SGRs and line breaks. Most gaps come out as they went in. So the value is
// copied through in long slices, and spliced only where a gap has to change. In the item yellow:
//
//     value          GET ESC[31m 500 ESC[39m in ESC[1m 9 ms ESC[22m !
//     output ESC[33m GET ESC[31m 500 ESC[33m in ESC[1m 9 ms ESC[22m ! ESC[39m
//            added       kept        spliced    kept        kept      added
//
// What a gap becomes depends only on the styles before it and on its own text. It is worked out once, and remembered
// in a tree: each gap knows the gaps that are one SGR or one line break longer.
import { Memo } from "../memo.js";
import { flatCopy } from "../strings.js";
import { merge, PLAIN, type Style } from "../style/style.js";
import { hasRareStart } from "./escapes.js";
import { keptKey, sgrKey, shortSgrEnd, styleAfterSgr } from "./short-sgr.js";
import { transition } from "./writer.js";

const ESC = 0x1b;
const LF = 0x0a;
const CR = 0x0d;
/** No SGR has this key. */
const LINE_BREAK_KEY = -1;
/** These bound what is remembered and the portions of one result. Past them, the general path takes over. */
const MAX_SPLICED_GAP_LENGTH = 100;
const MAX_SPLICED_VALUE_LENGTH = 65_536;
/** Text in thousands of colours has as many gaps. They would use up the memos' budget, and nothing would stay remembered. */
const REMEMBERED_GAPS = 256;

/** What the gaps in one item share. */
interface Tree {
  readonly item: Style;
  /** The gaps that can follow text, each still empty, by the value's own style there. */
  readonly emptyGaps: Memo<Style, Gap>;
  /** How many of its gaps are not empty. */
  size: number;
}

class Gap {
  readonly longer = new Memo<number | string, Gap>();
  /** What to write in its place before more text, or `undefined` if it stays as it is. */
  readonly replacement: string | undefined;
  /** What to write in its place at the value's end. */
  readonly atEnd: string;
  readonly #tree: Tree;
  /** The style that shows before the gap, and the value's own style after it. */
  readonly #shown: Style;
  readonly #own: Style;
  readonly #source: string;
  #next: Gap | undefined;

  constructor(tree: Tree, shown: Style, own: Style, source: string) {
    this.#tree = tree;
    this.#shown = shown;
    this.#own = own;
    this.#source = source;
    const lineBreaks = source.replace(/[^\n]/g, "");
    const wanted = merge(tree.item, own);
    this.atEnd = flatCopy(transition(shown, PLAIN) + lineBreaks);
    const output = lineBreaks ? flatCopy(this.atEnd + transition(PLAIN, wanted)) : transition(shown, wanted);
    this.replacement = output === source ? undefined : output;
  }

  /** The empty gap after the text that follows this one. */
  next(): Gap {
    const own = this.#own;
    const { item, emptyGaps } = this.#tree;
    return (this.#next ??= emptyGaps.get(own) ?? emptyGaps.keep(own, new Gap(this.#tree, merge(item, own), own, "")));
  }

  /** This gap with one more SGR or line break, or `undefined` if the tree is full. */
  extend(key: number | string, added: string): Gap | undefined {
    if (this.#tree.size === REMEMBERED_GAPS) return undefined;
    this.#tree.size++;
    const own = key === LINE_BREAK_KEY ? this.#own : styleAfterSgr(this.#own, added, 0, added.length);
    const source = flatCopy(this.#source + added);
    return this.longer.keep(keptKey(key), new Gap(this.#tree, this.#shown, own, source), source.length);
  }
}

const firstGaps = new Memo<Style, Gap>();

function indexOrEnd(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index < 0 ? text.length : index;
}

/** As `nest`, or `undefined` if the value holds more than text, short SGRs and LFs, or too many different gaps. */
export function nestBySplicing(text: string, item: Style): string | undefined {
  if (text.length > MAX_SPLICED_VALUE_LENGTH || hasRareStart(text)) return undefined;
  let gap =
    firstGaps.get(item) ?? firstGaps.keep(item, new Gap({ item, emptyGaps: new Memo(), size: 0 }, PLAIN, PLAIN, ""));
  let gapStart = 0;
  let output = "";
  /** The value up to here is in the output. */
  let copiedTo = 0;
  let nextEscape = -1;
  let nextBreak = -1;
  let at = 0;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (code === ESC || code === LF) {
      const end = code === LF ? at + 1 : shortSgrEnd(text, at);
      const isCrlf = code === LF && at > 0 && text.charCodeAt(at - 1) === CR;
      if (end === 0 || isCrlf || end - gapStart > MAX_SPLICED_GAP_LENGTH) return undefined;
      const key = code === LF ? LINE_BREAK_KEY : sgrKey(text, at, end);
      const longer: Gap | undefined = gap.longer.get(key) ?? gap.extend(key, text.slice(at, end));
      if (!longer) return undefined;
      gap = longer;
      at = end;
      continue;
    }
    if (gap.replacement !== undefined) {
      output += text.slice(copiedTo, gapStart) + gap.replacement;
      copiedTo = at;
    }
    if (nextEscape < at) nextEscape = indexOrEnd(text, "\x1b", at);
    if (nextBreak < at) nextBreak = indexOrEnd(text, "\n", at);
    at = gapStart = Math.min(nextEscape, nextBreak);
    gap = gap.next();
  }
  return output + text.slice(copiedTo, gapStart) + gap.atEnd;
}
