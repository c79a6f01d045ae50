// Every name, letter, alias and SGR code of the spec language. The order of the rows is the normalized order.

/** A colour's row is its index in the terminal's palette; its bright twin is eight further on. */
export const COLORS = [
  { name: "black", letter: "B" },
  { name: "red", letter: "r" },
  { name: "green", letter: "g" },
  { name: "yellow", letter: "y" },
  { name: "blue", letter: "b" },
  { name: "magenta", letter: "m" },
  { name: "cyan", letter: "c" },
  { name: "white", letter: "w" },
] as const;

/** Ways to name a bright colour; `*` is the plain colour's name. */
export const BRIGHT_FORMS = ["bright_*", "light_*", "h_*", "*_bright"] as const;

export const COLOR_ALIASES = {
  gray: "bright_black",
  grey: "bright_black",
  dark_gray: "bright_black",
  dark_grey: "bright_black",
  light_gray: "white",
  light_grey: "white",
} as const;

/** A style's row is its bit in `Style.effects`. `member` is its usual spelling after `Col.`, which is chalk's. */
// prettier-ignore
export const EFFECTS = [
  { name: "bold", member: "bold", letter: "b", open: "1", close: "22", aliases: [] },
  { name: "dark", member: "dim", letter: "d", open: "2", close: "22", aliases: ["dim", "faint"] },
  { name: "italic", member: "italic", letter: "i", open: "3", close: "23", aliases: [] },
  { name: "underline", member: "underline", letter: "u", open: "4", close: "24", aliases: ["ul"] },
  { name: "underscore", member: "underscore", letter: "U", open: "4", close: "24", aliases: [] },
  { name: "blink", member: "blink", letter: "k", open: "5", close: "25", aliases: [] },
  { name: "rapid_blink", member: "rapidBlink", letter: "r", open: "6", close: "25", aliases: ["rapid"] },
  { name: "negative", member: "inverse", letter: "n", open: "7", close: "27", aliases: ["reverse", "inverse", "reverse_video"] },
  { name: "concealed", member: "hidden", letter: "c", open: "8", close: "28", aliases: ["hidden"] },
  { name: "strikethrough", member: "strikethrough", letter: "s", open: "9", close: "29", aliases: ["strike"] },
  { name: "overline", member: "overline", letter: undefined, open: "53", close: "55", aliases: [] },
  { name: "double_underline", member: "underlineDouble", letter: undefined, open: "4:2", close: "24", aliases: ["underline_double"] },
  { name: "curly_underline", member: "underlineCurly", letter: undefined, open: "4:3", close: "24", aliases: ["underline_curly"] },
  { name: "dotted_underline", member: "underlineDotted", letter: undefined, open: "4:4", close: "24", aliases: ["underline_dotted"] },
  { name: "dashed_underline", member: "underlineDashed", letter: undefined, open: "4:5", close: "24", aliases: ["underline_dashed"] },
] as const;

/**
 * Where a colour can go. `prefix` starts it in a spec (`on_red`), and `member` after `Col.` (`bgRed`). The named
 * colours' codes start at `black`, and the code `extended` opens any other colour.
 */
export const PLACES = {
  color: { prefix: "", member: "", black: 30, extended: 38 },
  underlineColor: { prefix: "under_", member: "underline", black: undefined, extended: 58 },
  background: { prefix: "on_", member: "bg", black: 40, extended: 48 },
} as const;

export type Place = keyof typeof PLACES;
export type EffectName = (typeof EFFECTS)[number]["name"];
export type BasicColorName = (typeof COLORS)[number]["name"];
export type ColorName = BasicColorName | `bright_${BasicColorName}` | "default";

export const PLACE_NAMES = Object.keys(PLACES) as Place[];

/** The sixteen named colours, by palette index. */
export const COLOR_NAMES: readonly ColorName[] = [
  ...COLORS.map(({ name }) => name),
  ...COLORS.map(({ name }) => `bright_${name}` as const),
];
