// The main help's key to specs, with each letter in its own style.
import { COLORS, EFFECTS, type ColFunction } from "../core/index.js";

const TITLE_COLUMNS = 13;
const ENTRY_COLUMNS = 15;
const ENTRIES_IN_A_LINE = 4;

/** These letters would vanish or flash in their own style. */
const SAMPLE_ITEMS: Record<string, string> = {
  black: "black on white",
  white: "white on black",
  blink: "_",
  rapid_blink: "_",
  concealed: "_",
};

interface Word {
  readonly letter: string | undefined;
  readonly name: string;
}

function letterLines(title: string, words: readonly Word[], col: ColFunction): string[] {
  const entries = words.flatMap(({ letter, name }) => {
    if (!letter) return [];
    const text = `${letter} ${name}`;
    return [col(text).fmt(SAMPLE_ITEMS[name] ?? name) + " ".repeat(ENTRY_COLUMNS - text.length)];
  });
  const lines: string[] = [];
  for (let start = 0; start < entries.length; start += ENTRIES_IN_A_LINE) {
    const label = (start === 0 ? title : "").padEnd(TITLE_COLUMNS);
    lines.push(`  ${label}${entries.slice(start, start + ENTRIES_IN_A_LINE).join("")}`.trimEnd());
  }
  return lines;
}

export function specKey(col: ColFunction): string {
  const sample = (item: string): string => col(item).fmt(item);
  return [
    `A SPEC is a list with one style for each value: ${sample("y")},${sample("rb")} or "${sample("yellow")},${sample("bold red")}".`,
    `Write a style in full (${["bold red on white", "208", "#ff8800"].map(sample).join(", ")}), or as letters in order:`,
    ...letterLines("1 colour", COLORS, col),
    ...letterLines("2 style", EFFECTS, col),
    "  3 background o and a colour's letter",
    `_ skips a letter. So ${sample("b")} is blue, ${sample("_b")} is bold, and ${sample("rbow")} is red bold on white.`,
  ].join("\n");
}
