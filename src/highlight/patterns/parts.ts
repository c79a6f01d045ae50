// The parts that the log patterns share. A part is the source text of a RegExp.
//
// Two habits keep every pattern linear. An unbounded repeat can start only at the start of a word, so no text is
// scanned again and again. Every other repeat, and every lookbehind, has a bound.
//
// The patterns do without the `u` flag: with it, a repeat takes stack for each character, and a long line overflows.

export const { raw } = String;

export function either(...parts: string[]): string {
  return `(?:${parts.join("|")})`;
}

export function optional(...parts: string[]): string {
  return `${either(...parts)}?`;
}

/** For a character class: the letters past ASCII of scripts that put spaces between words, as in `josé` or `файл`. */
const SPACED_LETTERS = raw`\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u1fff`;

/** For a character class: Chinese, Japanese, Korean and emoji, without punctuation such as `，` or `」`. */
const UNSPACED_LETTERS = raw`\u3005\u3040-\ufe0f\uff66-\uff9f`;

/** For a character class: what continues a word. Chinese does not, so `耗时12毫秒` holds a number. */
export const WORD = raw`\w${SPACED_LETTERS}`;

/** For a character class: letters of any script, digits and `_`. */
export const LETTERS = WORD + UNSPACED_LETTERS;

/** The start of a word that opens with `opening`. That quick test spares most words the slower guards after it. */
export function wordStart(opening: string): string {
  return raw`\b(?=${opening})(?<![${SPACED_LETTERS}])`;
}

export const WORD_END = raw`(?![${WORD}])`;

export const HEX = raw`[\da-fA-F]`;
