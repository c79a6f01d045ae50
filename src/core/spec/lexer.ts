import { BRIGHT, DEFAULT_COLOR, type Color } from "../style/color.js";
import { BRIGHT_FORMS, COLOR_ALIASES, COLOR_NAMES, COLORS, EFFECTS, type Place } from "../style/vocabulary.js";

/** A fragment of a spec, and where it starts. */
export interface Fragment {
  readonly text: string;
  readonly start: number;
}

interface Meaning {
  /** The terminals of grammar/spec.ne. */
  readonly kind:
    | "gap"
    | "styleName"
    | "colorName"
    | "place"
    | "number"
    | "hex"
    | "rgb"
    | "lightDark"
    | "reference"
    | "letter"
    | "mistake";
  readonly color?: Color;
  readonly effect?: number;
  readonly place?: Place;
}

export interface Token extends Fragment, Meaning {
  /** What the grammar found between the brackets of `rgb` or `light-dark`. */
  readonly inner?: readonly Token[];
}

/** Every name and alias, in lower case with `_` between its parts. */
export const NAMES = new Map<string, Meaning>();
COLORS.forEach(({ name }, color) => {
  NAMES.set(name, { kind: "colorName", color });
  for (const form of BRIGHT_FORMS) NAMES.set(form.replace("*", name), { kind: "colorName", color: color + BRIGHT });
});
EFFECTS.forEach(({ name, aliases }, row) => {
  for (const spelling of [name, ...aliases]) NAMES.set(spelling, { kind: "styleName", effect: 1 << row });
});
for (const [alias, name] of Object.entries(COLOR_ALIASES)) {
  NAMES.set(alias, { kind: "colorName", color: COLOR_NAMES.indexOf(name) });
}
NAMES.set("default", { kind: "colorName", color: DEFAULT_COLOR }).set("none", { kind: "styleName", effect: 0 });

/** The same names with their parts run together, which is what camelCase becomes in lower case. Built on first use. */
let joinedNames: Map<string, Meaning> | undefined;
/** A word that is shorter than this is no name of two parts. So an abbreviation such as `rb` builds no table. */
const SHORTEST_JOINED_NAME = "hred".length;

export function lookUpName(word: string): Meaning | undefined {
  const name = word.toLowerCase().replaceAll("-", "_");
  if (name.length < SHORTEST_JOINED_NAME || NAMES.has(name)) return NAMES.get(name);
  joinedNames ??= new Map([...NAMES].map(([spelling, meaning]) => [spelling.replace("_", ""), meaning]));
  return joinedNames.get(name);
}

export function letterToken(text: string, start: number): Token {
  const color = COLORS.findIndex(({ letter }) => letter === text);
  const row = EFFECTS.findIndex(({ letter }) => letter === text);
  return { kind: "letter", text, start, color: color < 0 ? undefined : color, effect: row < 0 ? undefined : 1 << row };
}

/** `on ` or `under `, if a word follows. */
const PLACE_APART = String.raw`(?:on|under)\s+(?=[^\s,])`;
/** Brackets, which may hold one more pair: `(rgb(1, 2, 3), red)`. One that is never closed is only a character. */
const BRACKETS = String.raw`\((?:(?:[^()]|\([^()]*\))*\))?`;
const PIECE = new RegExp(String.raw`,|(?:${PLACE_APART})?(?:[^\s,(]+|${BRACKETS})+`, "gi");

/** A spec's commas and words. `on red` and `light-dark(rgb(1, 2, 3), red)` count as one word. */
export function fragmentsOf(spec: string): Fragment[] {
  return Array.from(spec.matchAll(PIECE), (match) => ({ text: match[0], start: match.index }));
}

/** The `on `, `on_`, `bg` or `under ` that a word starts with, or nothing. */
export function placePrefix(word: string): string {
  return /^(?:(?:on|under)\s+|(?:on|bg|underline|under)[-_]?)/i.exec(word)?.[0] ?? "";
}

export function placeOf(prefix: string): Place {
  return prefix.toLowerCase().startsWith("under") ? "underlineColor" : "background";
}

export function meaningOf(text: string): Meaning | undefined {
  const named = lookUpName(text);
  if (named) return named;
  if (text.length > 1 && text.startsWith("$")) return { kind: "reference" };
  const lowerCase = text.toLowerCase();
  if (lowerCase === "rgb") return { kind: "rgb" };
  if (["light-dark", "light_dark", "lightdark"].includes(lowerCase)) return { kind: "lightDark" };
  if (/^(?:#[\da-f]{3}|(?:#|0x)?[\da-f]{6})$/.test(lowerCase)) return { kind: "hex" };
  return /^\d+$/.test(text) ? { kind: "number" } : undefined;
}

/** A reference that is the whole word, a reference inside brackets, a name or a number, or any one other character. */
const WORD_PART = /^\$.+|\$[^\s,)]+|#?[\w-]+|\S/g;

/** A word's tokens. A part with no meaning becomes one token for each letter, which may spell an abbreviation. */
export function tokensOf({ text: word, start }: Fragment): Token[] {
  const tokens: Token[] = [];
  const prefix = lookUpName(word) ? "" : placePrefix(word);
  if (prefix) tokens.push({ kind: "place", text: prefix, start, place: placeOf(prefix) });
  for (const { 0: text, index } of word.slice(prefix.length).matchAll(WORD_PART)) {
    const at = start + prefix.length + index;
    const meaning = meaningOf(text);
    if (meaning) tokens.push({ ...meaning, text, start: at });
    else for (let i = 0; i < text.length; i++) tokens.push(letterToken(text.charAt(i), at + i));
  }
  return tokens;
}
