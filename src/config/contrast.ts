// Colours that are hard to read. Only `colfmt check --contrast` asks.
import {
  channelsOf,
  colorName,
  CUBE_START,
  DEFAULT_COLOR,
  PALETTE,
  RGB,
  styleInScheme,
  toLinear,
  type Color,
  type Scheme,
  type Style,
} from "../core/index.js";
import { writtenParts, type CompiledFormat } from "../line/index.js";
import { byKind, leavesOf, type ByKind, type Draft, type Finding } from "../theme/index.js";

/** WCAG's least for large text and for graphics. */
const LEAST_CONTRAST = 3;
/** Terminal themes change the colours before this one, so their contrast is unknown. */
const FIRST_FIXED = PALETTE + CUBE_START;
const BACKDROPS = { dark: { name: "black", color: RGB }, light: { name: "white", color: RGB + 0xffffff } };

function luminance(color: Color): number {
  const [red, green, blue] = channelsOf(color).map(toLinear) as [number, number, number];
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrastOf(one: Color, other: Color): number {
  const [first, second] = [luminance(one) + 0.05, luminance(other) + 0.05];
  return Math.max(first / second, second / first);
}

/** Says that an item is hard to read in a scheme, if it is. */
function lowContrast(item: Style, scheme: Scheme): string | undefined {
  const { color, background = DEFAULT_COLOR } = styleInScheme(item, scheme);
  if (color === undefined || color < FIRST_FIXED) return undefined;
  const isOwn = background !== DEFAULT_COLOR;
  const contrast = contrastOf(color, isOwn ? background : BACKDROPS[scheme].color);
  const ground = isOwn ? colorName(background) : `${BACKDROPS[scheme].name}, in the ${scheme} scheme`;
  const ratio = (Math.floor(contrast * 10) / 10).toFixed(1);
  return contrast < LEAST_CONTRAST
    ? `Low contrast (${ratio}, under ${LEAST_CONTRAST}): ${colorName(color)} on ${ground}`
    : undefined;
}

function fixedStyles({ parts }: CompiledFormat): Style[] {
  return writtenParts(parts).flatMap((part) => ("item" in part ? part.item.fixed.items : []));
}

function* variantWarnings({ root, itemsOf, lines }: Draft, scheme: Scheme): Generator<Finding> {
  const advice = "Choose another color, or one for each scheme with light-dark(A, B)";
  const stylesOf: ByKind<readonly Style[]> = {
    line: (leaf) => fixedStyles(lines.check(leaf)),
    spec: itemsOf,
    words: itemsOf,
    option: () => [],
    faulty: () => [],
  };
  for (const leaf of leavesOf(root)) {
    for (const title of byKind(leaf, stylesOf).flatMap((item) => lowContrast(item, scheme) ?? []))
      yield [{ code: "conflict", title, advice }, leaf];
  }
}

/** What a section gives one scheme is measured only on that scheme's background. */
export function* contrastWarnings({ variants }: Draft, schemes: readonly Scheme[]): Generator<Finding> {
  for (const scheme of schemes) {
    for (const draft of new Set([variants[scheme], variants[`${scheme} ascii`]])) yield* variantWarnings(draft, scheme);
  }
}
