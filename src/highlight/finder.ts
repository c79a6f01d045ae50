import type { Mark } from "../text/lines/marks.js";
import { unitsOf } from "../text/unicode/graphemes.js";
import type { Brush } from "../core/index.js";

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

  constructor(pattern: RegExp) {
    this.#pattern = pattern;
    this.#withOffsets = new RegExp(pattern, `${pattern.flags}dy`);
    this.#groupsLieInside = !LOOKAROUND.test(pattern.source);
  }

  /**
   * A list of marks for each brush: the whole match's, or each group's, since groups can nest. Undefined if nothing
   * matches, not even the empty text.
   */
  marks(text: string, brushes: readonly Brush[]): Mark[][] | undefined {
    const pattern = this.#pattern;
    pattern.lastIndex = 0;
    let match = pattern.exec(text);
    if (!match) return undefined;
    const lists = brushes.map((): Mark[] => []);
    for (; match; match = pattern.exec(text)) {
      const { lastIndex } = pattern;
      for (let item = 0; item < brushes.length; item++) {
        const offsets: Offsets = brushes.length === 1 ? [match.index, lastIndex] : this.#groupOffsets(match, item + 1);
        if (offsets[0] < offsets[1])
          lists[item]!.push({ start: offsets[0], end: offsets[1], style: brushes[item]!.style });
      }
      if (match.index === lastIndex)
        pattern.lastIndex += /[uv]/.test(pattern.flags) ? unitsOf(text.codePointAt(lastIndex) ?? 0) : 1;
    }
    return lists;
  }

  /** A group whose text stands only once in the match can only be there. */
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
