import fc from "fast-check";

export function check(property, numRuns = 200) {
  return fc.assert(property, { seed: 20261221, numRuns });
}

export function joined(pieces, maxLength = 12) {
  return fc.array(fc.oneof(...pieces), { maxLength, size: "max" }).map((parts) => parts.join(""));
}

// prettier-ignore
const SGR_PARAMETERS = [
  "", "0", "00", "1", "2", "3", "4", "5", "7", "8", "9", "21", "22", "23", "24", "25", "27", "28", "29", "53", "55",
  "31", "35", "39", "44", "49", "92", "103", "01;34", "0;1;32", "22;39", "1;;4", "4:0", "4:3", "38;5;0", "48;5;208",
  "38;2;0;0;0", "48;2;1;0;22", "1;38;2;9;0;39;4", "38:5:9", "38:2::9:8:7", "58;5;1", "59",
];

export const sgr = fc.constantFrom(...SGR_PARAMETERS).map((parameters) => `\x1b[${parameters}m`);
export const linkEdge = fc.constantFrom(
  "\x1b]8;;https://a.example/\x1b\\",
  "\x1b]8;id=1;https://b.example/\x07",
  "\x1b]8;;\x07",
);
export const lineBreak = fc.constantFrom("\n", "\r\n");
export const letters = fc.constantFrom("a", "bc", " ", "m", "[1", "é", "日");

/** Text as real tools write it. */
export const styledText = joined([sgr, sgr, letters, letters, lineBreak]);

/** Text thick with whole, broken and 8-bit sequences. */
export const hostileText = joined(
  [sgr, letters, lineBreak, linkEdge, fc.constantFrom(..."\x1b\x1b\x07\x90\x98\x9b\x9c\x9d\x9e\x9f[]P\\^_X;:0m(\r")],
  20,
);

export const item = fc
  .tuple(
    fc.constantFrom("_", "red", "bright_blue", "208", "#010203"),
    fc.subarray(["bold", "dark", "italic", "blink", "negative", "strikethrough", "overline"], { maxLength: 3 }),
    fc.constantFrom("_", "_", "underline", "curly_underline"),
    fc.constantFrom("_", "_", "on_green", "on_17"),
  )
  .map((words) => words.flat().join(" "));

export const COLOR_CODES = [..."Brgybmcw_"];
const STYLE_CODES = [..."bdiuUkrncs_"];
const BACKGROUND_CODES = [..."Brgybmcw"].map((letter) => `o${letter}`).concat("__");

export const ABBREVIATIONS = COLOR_CODES.flatMap((color) => [
  color,
  ...STYLE_CODES.flatMap((style) => [
    color + style,
    ...BACKGROUND_CODES.map((background) => color + style + background),
  ]),
]);

const byte = fc.nat(255);
const singleColor = fc.oneof(
  fc.constantFrom("red", "CYAN", "brightRed", "light-green", "h_blue", "whiteBright", "Gray", "dark_gray", "default"),
  fc.constantFrom("#f80", "#FF8800", "#0a0b0c", "007"),
  byte.map(String),
  fc
    .tuple(byte, byte, byte, fc.constantFrom(",", ", ", " ,  "))
    .map(([r, g, b, comma]) => `rgb(${[r, g, b].join(comma)})`),
);
const pair = fc
  .tuple(fc.constantFrom("light-dark", "lightDark"), singleColor, fc.constantFrom(",", ", "), singleColor)
  .map(([name, ...inner]) => `${name}(${inner.join("")})`);
const color = fc.oneof({ arbitrary: singleColor, weight: 4 }, pair);
const placed = (...prefixes) => fc.tuple(fc.constantFrom(...prefixes), color).map((parts) => parts.join(""));
const style = fc.constantFrom(
  "bold",
  "DIM",
  "ul",
  "underscore",
  "rapidBlink",
  "reverse-video",
  "curly_underline",
  "none",
  "_",
);
const space = fc.constantFrom(" ", " ", " ", "  ", "\t", "\n", "\u00a0");

const validItem = fc.oneof(
  fc.constantFrom(...ABBREVIATIONS),
  fc
    .tuple(color, placed("on ", "on_", "ON-", "bg", "On  "), placed("under ", "under_"), style, style)
    .chain((words) => fc.tuple(fc.shuffledSubarray(words, { minLength: 1 }), space))
    .map(([words, gap]) => words.join(gap)),
);

export const validSpec = fc
  .tuple(fc.array(validItem, { minLength: 1, maxLength: 4 }), fc.constantFrom(",", ", ", " , "))
  .map(([items, comma]) => items.join(comma));

/** Near misses of the spec language. */
export const specSoup = joined([
  fc.constantFrom(..."rbo_,, ()#$-1Z\n", "on", "under", "bg", "red", "bold", "rgb", "256", "fff", "light-dark("),
]);

/** Graphemes that the emulator's Unicode 11 tables measure as a current terminal does. */
export const plainGrapheme = fc.constantFrom(
  "a",
  "bcd",
  "efghij",
  " ",
  " ",
  "  ",
  "日",
  "本語",
  "e\u0301",
  "🚀",
  "\u1112\u1161\u11ab",
);

/** Code points that join, split or vanish. */
export const trickyCharacter = fc.constantFrom(
  ..."a #\t日\u0301\u200b\u200d\ufe0e\ufe0f\u20e3\u1112\u1161\u11ab한✔☝👩🚀🏽🇳🇿क\u094d\u0600ｶﾞ𠀀\u{e0067}\ud83d",
);
