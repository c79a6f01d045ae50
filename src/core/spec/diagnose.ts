// Says why the grammar rejected a word. types/words.ts words the same faults for the compiler.
import { excerpt, type Fault } from "../errors/error.js";
import { suggest } from "../errors/suggest.js";
import { COLOR_NAMES, COLORS, EFFECTS } from "../style/vocabulary.js";
import { letterToken, lookUpName, meaningOf, NAMES, placeOf, placePrefix, type Fragment } from "./lexer.js";

const COLOR_LETTERS: string[] = COLORS.map(({ letter }) => letter);
const POSITIONS = [
  { name: "color", label: "Color", codes: COLOR_LETTERS, none: "_" },
  {
    name: "style",
    label: "Style",
    codes: EFFECTS.flatMap(({ letter }): string[] => (letter ? [letter] : [])),
    none: "_",
  },
  { name: "background color", label: "Background", codes: COLOR_LETTERS.map((letter) => `o${letter}`), none: "__" },
];
const BACKGROUND_POSITION = 2;
/** Most short words have a vowel in second place, as `not` and `big` do, and few abbreviations have. */
const ORDINARY_WORD = /^.[aeiou]/;

function unknownCode(title: string, offset: number, help: Pick<Fault, "hint" | "advice">): Fault {
  return { code: "unknown_code", title, offset, ...help };
}

export function rangeFault(subject: string, { text, start }: Fragment): Fault {
  return unknownCode(`Invalid ${subject}: ${excerpt(text)}`, start, { advice: "Use a whole number from 0 to 255" });
}

function codeAt(text: string, position: number): string {
  return position === BACKGROUND_POSITION ? text.slice(position) : text.charAt(position);
}

/** The first position of an abbreviation that holds a wrong code, or -1. */
function wrongPosition(text: string): number {
  return POSITIONS.findIndex(({ codes, none }, position) => {
    const code = codeAt(text, position);
    return code !== "" && code !== none && !codes.includes(code);
  });
}

export function isAbbreviation(text: string): boolean {
  return wrongPosition(text) < 0;
}

function codeFault({ text, start }: Fragment, hint: string | undefined): Fault {
  const position = wrongPosition(text);
  const { name, label, codes, none } = POSITIONS[position]!;
  const advice = `${label} codes: ${codes.join(" ")}, or ${none} for none`;
  return unknownCode(`Invalid ${name} code: ${excerpt(codeAt(text, position))}`, start + position, { hint, advice });
}

/** Repairs an abbreviation that is in the wrong case or lacks a position: `RB` is `rb`, and `ow` is `__ow`. */
function repairAbbreviation(text: string): string | undefined {
  const insert = (index: number, missing: string): string => text.slice(0, index) + missing + text.slice(index);
  const repairs = [text.toLowerCase(), insert(1, "_"), insert(0, "_"), insert(0, "__"), insert(2, "o")];
  return repairs.find(isAbbreviation);
}

function suggestColor(text: string): string | undefined {
  const { color } = letterToken(text, 0);
  const colorNames = [...NAMES.keys()].filter((name) => NAMES.get(name)?.kind === "colorName");
  return color === undefined ? suggest(text, colorNames) : COLOR_NAMES[color];
}

/** Whether a wrong word is more likely a wrong abbreviation, such as `gZow`, than a wrong name, such as `gren` or `not`. */
function looksAbbreviated(text: string): boolean {
  if (text.length > 4) return false;
  if (text.length < 3 || text.includes("_")) return true;
  if (suggest(text, NAMES.keys())) return false;
  const lacksStyleCode = isAbbreviation(`${text[0]}_${text.slice(1)}`);
  const hasOneWrongCode = [`_${text.slice(1)}`, `${text[0]}_${text.slice(2)}`, text.slice(0, 2)].some(isAbbreviation);
  return lacksStyleCode || (hasOneWrongCode && !ORDINARY_WORD.test(text));
}

function nameFault({ text, start }: Fragment, hint: string | undefined): Fault {
  const advice = "Use a name such as red or bold, a palette number, or a color such as #ff8800";
  return unknownCode(`Unknown name: ${excerpt(text)}`, start, { hint, advice });
}

/** Faults of a word that is not made of letters: a number, a hex colour, `rgb()`, punctuation. */
function symbolFault(fragment: Fragment): Fault | undefined {
  const { text, start } = fragment;
  if (/^[-+]?\d[\d.]*$/.test(text)) return rangeFault("palette color", fragment);
  if (/^#\w*$/.test(text))
    return unknownCode(`Invalid hex color: ${excerpt(text)}`, start, { advice: "Use #rgb or #rrggbb" });
  if (/^rgb(?:\(|$)/i.test(text)) {
    const advice = "Use three numbers from 0 to 255, as in rgb(255, 136, 0)";
    return { code: "syntax", title: `Invalid RGB color: ${excerpt(text)}`, offset: start, advice };
  }
  if (/^light[-_]?dark(?:\(|$)/i.test(text)) {
    const wrong = [...text.matchAll(/[^\s,()]+/g)].find(([part]) => !meaningOf(part));
    const part = wrong && { text: wrong[0], start: start + wrong.index };
    if (part) return symbolFault(part) ?? nameFault(part, suggestColor(part.text));
    const advice = "Use two colors, as in light-dark(blue, cyan)";
    return { code: "syntax", title: `Invalid light-dark color: ${excerpt(text)}`, offset: start, advice };
  }
  const stray = /[^\w\xc0-\uffff-]/.exec(text);
  if (!stray) return undefined;
  const advice = "Put commas between items, and spaces between the words of an item";
  return { code: "syntax", title: `Unexpected character: ${excerpt(stray[0])}`, offset: start + stray.index, advice };
}

function placedFault(word: Fragment, prefix: string): Fault {
  const color = { text: word.text.slice(prefix.length), start: word.start + prefix.length };
  if (color.text === "" || lookUpName(color.text)) {
    const place = prefix.trim();
    const advice = `Add one, as in ${placeOf(prefix) === "underlineColor" ? "under" : "on"} blue`;
    return {
      code: "syntax",
      title: `Expected a color after ${place}`,
      offset: (color.text ? color : word).start,
      advice,
    };
  }
  const hint = suggestColor(color.text);
  const symbol = symbolFault(color);
  if (symbol) return symbol;
  // In `on yelow` the second word is wrong. In `on_yelow` the whole word is, and `underlin` may be no colour at all.
  if (/\s/.test(prefix)) return nameFault(color, hint);
  return nameFault(word, suggest(word.text, NAMES.keys()) ?? (hint && prefix + hint));
}

export function diagnose(word: Fragment, spec: string): Fault {
  const { text, start } = word;
  if (text === "") return { code: "syntax", title: "Empty item", offset: start, hint: "_" };
  const prefix = placePrefix(text);
  if (prefix) return placedFault(word, prefix);
  const symbol = symbolFault(word);
  if (symbol) return symbol;

  const repair = repairAbbreviation(text);
  if (looksAbbreviated(text)) return codeFault(word, repair);
  // "bright red" is one name.
  const joined = `${text}_${/^\s+(\w+)/.exec(spec.slice(start + text.length))?.[1] ?? ""}`;
  if (lookUpName(joined)) return nameFault(word, joined);
  return nameFault(word, repair && !ORDINARY_WORD.test(text) ? repair : suggest(text, NAMES.keys()));
}
