/** What a terminal can show: 0 no styles, 1 sixteen colours, 2 the 256-colour palette, 3 RGB. */
export type Level = 0 | 1 | 2 | 3;

/** Whether the terminal's background is light or dark. */
export type Scheme = "light" | "dark";

/**
 * All that decides how output is written: a level, plus any of the flags below. It is one small number, so that it can
 * index the sequences that a spec has built ahead. A level on its own is a display too.
 */
export type Display = number;

const LEVEL_BITS = 0b0011;
/** The terminal misreads a colon in a sequence, and so an underline's kind and colour. */
const NO_COLONS = 0b0100;
const LIGHT = 0b1000;
const ASCII = 0b1_0000;

export function displayFor(level: Level, scheme: Scheme, takesColons: boolean, ascii = false): Display {
  return level | (scheme === "light" ? LIGHT : 0) | (takesColons ? 0 : NO_COLONS) | (ascii ? ASCII : 0);
}

export function colorLevelOf(display: Display): Level {
  return (display & LEVEL_BITS) as Level;
}

export function schemeOf(display: Display): Scheme {
  return display & LIGHT ? "light" : "dark";
}

export function takesColons(display: Display): boolean {
  return (display & NO_COLONS) === 0;
}

/** Whether borders, bars and the ellipsis must be ASCII. */
export function drawsAscii(display: Display): boolean {
  return (display & ASCII) !== 0;
}

/** What stands for text that is left out. */
export function ellipsisOf(display: Display): string {
  return drawsAscii(display) ? "..." : "…";
}
