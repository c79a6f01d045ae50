// A style as CSS, for both HTML and SVG.
import { COLOR_NAMES, effectBit, styleOf, type Color, type EffectName, type Style } from "../core/index.js";
import type { Palette } from "./palette.js";

/** A CSS declaration, and the class that can stand for it. Colours past the first sixteen have none. */
export interface Trait {
  readonly css: string;
  readonly name?: string | undefined;
}

const UNDERLINE_STYLES = {
  double_underline: "double",
  curly_underline: "wavy",
  dotted_underline: "dotted",
  dashed_underline: "dashed",
};

const EFFECT_CSS = {
  bold: "font-weight:bold",
  italic: "font-style:italic",
  blink: "animation:col-blink 1s step-end infinite",
  rapid_blink: "animation:col-blink .4s step-end infinite",
  ...Object.fromEntries(
    Object.entries(UNDERLINE_STYLES).map(([name, shape]) => [name, `text-decoration-style:${shape}`]),
  ),
};

const EFFECT_TRAITS = Object.entries(EFFECT_CSS).map(([name, css]) => ({
  bit: effectBit(name as EffectName),
  name,
  css,
}));

const LINES = [
  { name: "underline", css: "underline", effects: ["underline", ...Object.keys(UNDERLINE_STYLES)] },
  { name: "strikethrough", css: "line-through", effects: ["strikethrough"] },
  { name: "overline", css: "overline", effects: ["overline"] },
].map((line) => ({ ...line, bits: line.effects.reduce((bits, name) => bits | effectBit(name as EffectName), 0) }));

const [DIM, NEGATIVE, CONCEALED] = [effectBit("dark"), effectBit("negative"), effectBit("concealed")];

export const BLINK_KEYFRAMES =
  "@media (prefers-reduced-motion:no-preference){@keyframes col-blink{50%{color:transparent;fill:transparent}}}";
export const DIM_OPACITY = 0.6;

export interface Paint {
  readonly value: string;
  readonly name: string | undefined;
}

export interface Look {
  readonly ink: Paint | undefined;
  readonly paper: Paint | undefined;
  readonly underlineInk: Paint | undefined;
  readonly isDim: boolean;
  /** Fonts, lines and blinking. */
  readonly traits: Trait[];
}

export function lookOf(style: Style, palette: Palette): Look {
  const { effects } = style;
  const paint = (color: Color | undefined): Paint | undefined =>
    color === undefined ? undefined : { value: palette.css(color), name: palette.nameOf(color) };
  let [ink, paper] = [paint(style.color), paint(style.background)];
  if (effects & NEGATIVE) {
    [ink, paper] = [
      paper ?? { value: palette.background, name: "background" },
      ink ?? { value: palette.foreground, name: "foreground" },
    ];
  }
  if (effects & CONCEALED) ink = { value: "transparent", name: "concealed" };

  const traits: Trait[] = EFFECT_TRAITS.filter(({ bit }) => effects & bit);
  // The lines share one property, so each set of them has a class of its own.
  const lines = LINES.filter(({ bits }) => effects & bits);
  if (lines.length > 0) {
    traits.push({
      name: lines.map(({ name }) => name).join("-"),
      css: `text-decoration-line:${lines.map(({ css }) => css).join(" ")}`,
    });
  }
  return { ink, paper, underlineInk: paint(style.underlineColor), isDim: (effects & DIM) !== 0, traits };
}

/** Styles that between them have every trait that has a class. */
export function* everyNamedStyle(): Generator<Style> {
  for (const color of COLOR_NAMES.keys()) yield styleOf({ color, background: color, underlineColor: color });
  for (const effects of [DIM, NEGATIVE, CONCEALED, ...EFFECT_TRAITS.map(({ bit }) => bit)]) yield styleOf({ effects });
  const lineSets = LINES.reduce((sets, { bits }) => sets.flatMap((set) => [set, set | bits]), [0]);
  for (const effects of lineSets) yield styleOf({ effects });
}
