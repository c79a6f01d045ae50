// Writes members.d.ts, in which each word that is a member has a comment for the editor to show. A mapped type would
// list the words too, but its members cannot have comments. Only the build runs this.
import { NAMES } from "../spec/lexer.js";
import { stylesOf } from "../spec/parse.js";
import { colorName } from "../style/color.js";
import { attributesOf, PLAIN, type Style } from "../style/style.js";
import { COLORS, EFFECTS } from "../style/vocabulary.js";

/** `red text, bold, white background` */
function meaningOf({ color, effects, underlineColor, background }: Style): string {
  const parts = [
    color !== undefined && `${colorName(color)} text`,
    ...attributesOf({ ...PLAIN, effects }),
    underlineColor !== undefined && `${colorName(underlineColor)} underline colour`,
    background !== undefined && `${colorName(background)} background`,
  ];
  return parts.filter(Boolean).join(", ").replaceAll("_", " ") || "no style";
}

function declare(word: string, type: string): string {
  const style = stylesOf(word)[0]!;
  const spec = attributesOf(style).join(" ") || "_";
  return `  /** Gives ${meaningOf(style)}. In a spec: \`${spec}\`. */\n  readonly ${word}: ${type};\n`;
}

function nameWords(): Set<string> {
  const colors = [...NAMES].flatMap(([name, { kind }]) => (kind === "colorName" ? name : []));
  const placed = ["on", "bg", "underline", "under"].flatMap((place) => colors.map((color) => `${place}_${color}`));
  const words = [...NAMES.keys(), ...placed].filter((word) => word !== "default");
  const camelCase = (word: string): string => word.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  return new Set([...words, ...words.map(camelCase)]);
}

function abbreviations(): string[] {
  const colors = [...COLORS.map(({ letter }) => letter), "_"];
  const styles = [...EFFECTS.flatMap(({ letter }) => letter ?? []), "_"];
  const backgrounds = [...COLORS.map(({ letter }) => `o${letter}`), "__"];
  const pairs = colors.flatMap((color) => styles.map((style) => color + style));
  return [...colors, ...pairs, ...pairs.flatMap((pair) => backgrounds.map((background) => pair + background))];
}

export const MEMBER_DECLARATIONS: string = `// Made by the build, from describe-members.ts.

export interface WordMembers<Member> {
${Array.from(nameWords(), (word) => declare(word, "Member")).join("")}}

export interface Abbreviations {
${abbreviations()
  .map((word) => declare(word, "string"))
  .join("")}}
`;
