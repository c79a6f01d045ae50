import { ColError, excerpt, type Style } from "../core/index.js";
import { unitsOf, type Mark } from "../text/index.js";

type Offsets = readonly [start: number, end: number];

const NOWHERE: Offsets = [0, 0];
// In a lookaround, a group may lie outside its match.
const LOOKAROUND = /\(\?<?[=!]/;

/** Finds a global pattern's matches, or their groups. */
export class Finder {
  readonly #pattern: RegExp;
  /** The `d` flag tells where groups are, but makes a match several times slower. */
  readonly #withOffsets: RegExp;
  readonly #groupsLieInside: boolean;
  readonly #isUnicode: boolean;

  constructor(pattern: RegExp) {
    this.#pattern = pattern;
    this.#withOffsets = new RegExp(pattern, `${pattern.flags}dy`);
    this.#groupsLieInside = !LOOKAROUND.test(pattern.source);
    this.#isUnicode = /[uv]/.test(pattern.flags);
  }

  /** Whether the pattern matches anywhere, if only the empty text. */
  occursIn(text: string): boolean {
    return this.#matchFrom(text, 0) !== null;
  }

  /**
   * A list of marks for each style. One style marks whole matches. Several mark one group each, in separate lists
   * because groups can nest. The search stops once it has made more than `most` marks.
   */
  marks(text: string, styles: readonly { readonly style: Style }[], most: number): Mark[][] {
    let match = this.#matchFrom(text, 0);
    if (!match) return [];
    const lists = styles.map((): Mark[] => []);
    let count = 0;
    while (match && count <= most) {
      for (let item = 0; item < styles.length; item++) {
        const [start, end] = styles.length === 1 ? offsetsOf(match) : this.#groupOffsets(match, item + 1);
        if (start === end) continue;
        lists[item]!.push({ start, end, style: styles[item]!.style });
        count++;
      }
      match = this.#matchFrom(text, this.#offsetAfter(match));
    }
    return lists;
  }

  #matchFrom(text: string, offset: number): RegExpExecArray | null {
    this.#pattern.lastIndex = offset;
    try {
      return this.#pattern.exec(text);
    } catch (error) {
      // A pattern such as /(a|b)+/ takes stack for each repeat, and a few million of them use it up.
      if (!(error instanceof RangeError)) throw error;
      throw new ColError("limit", `The line is too long for the pattern /${excerpt(this.#pattern.source)}/`);
    }
  }

  /** Where the next search starts. After an empty match that is one character on, or it would be found for ever. */
  #offsetAfter({ 0: matched, index, input }: RegExpExecArray): number {
    if (matched) return index + matched.length;
    return index + (this.#isUnicode ? unitsOf(input.codePointAt(index) ?? 0) : 1);
  }

  /** Where a group is. If its text occurs only once in the match, as `b` does in `a=b`, the `d` flag is not needed. */
  #groupOffsets(match: RegExpExecArray, group: number): Offsets {
    const text = match[group];
    if (!text) return NOWHERE;
    const start = match[0].indexOf(text);
    if (this.#groupsLieInside && !match[0].includes(text, start + 1)) {
      return [match.index + start, match.index + start + text.length];
    }
    this.#withOffsets.lastIndex = match.index;
    return this.#withOffsets.exec(match.input)!.indices![group]!;
  }
}

function offsetsOf(match: RegExpExecArray): Offsets {
  return [match.index, match.index + match[0].length];
}
