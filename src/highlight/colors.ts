import {
  Col,
  compileSpec,
  DEFAULT_COLOR,
  displayOf,
  faultError,
  fromLab,
  PLACE_NAMES,
  reduce,
  specText,
  styleInScheme,
  styleOf,
  stylesFor,
  toLab,
  toText,
  Writer,
  type CheckedSpec,
  type ColFunction,
  type Color,
  type CountedFault,
  type SpecArgument,
  type Style,
} from "../core/index.js";
import { applyMarks, graphemeEnds, linesOf, orElse, writeLine } from "../text/index.js";

interface ColorOptions {
  /** The `Col` whose colour level and scheme to follow. */
  readonly col?: ColFunction | undefined;
}

/** Gives each grapheme a style, under the text's own. Line breaks do not count. */
function byGrapheme(text: string, styleAt: (index: number, count: number) => Style): string {
  const lines = linesOf(text).map((line) => ({ line, ends: graphemeEnds(line.text) }));
  const count = lines.reduce((total, { ends }) => total + ends.length, 0);
  let index = 0;
  const writer = new Writer();
  for (const { line, ends } of lines) {
    const marks = ends.map((end, at) => ({ start: ends[at - 1] ?? 0, end, style: styleAt(index++, count) }));
    writeLine(writer, applyMarks(line, marks, "below"));
    writer.lineBreak(line.ending);
  }
  return writer.take();
}

/** Styles each grapheme with the next item of the spec, and starts again after the last. */
export function rainbow<const Spec extends SpecArgument | undefined>(
  text: unknown,
  spec?: CheckedSpec<Spec, CountedFault<Spec>>,
  { col = Col }: ColorOptions = {},
): string {
  const styles = stylesFor(col, compileSpec(orElse(spec, "r,y,g,c,b,m")));
  return col.level ? byGrapheme(toText(text), (index) => styles[index % styles.length]!) : toText(text);
}

function isBlendable(color: Color | undefined): color is Color {
  return color !== undefined && color !== DEFAULT_COLOR;
}

/** The style at `share` of the way, from 0 to 1. Colours that both have are mixed. The rest comes from the nearer one. */
function blend(from: Style, to: Style, share: number): Style {
  let blended = share < 0.5 ? from : to;
  for (const place of PLACE_NAMES) {
    const [one, other] = [from[place], to[place]];
    if (!isBlendable(one) || !isBlendable(other) || one === other) continue;
    const [start, end] = [toLab(one), toLab(other)];
    const mix = (axis: 0 | 1 | 2): number => start[axis] + (end[axis] - start[axis]) * share;
    blended = styleOf({ ...blended, [place]: fromLab([mix(0), mix(1), mix(2)]) });
  }
  return blended;
}

/** Blends from the first grapheme to the last through the items' colours, in OKLab. */
export function gradient<const Spec extends SpecArgument>(
  text: unknown,
  spec: CheckedSpec<Spec, CountedFault<Spec>>,
  { col = Col }: ColorOptions = {},
): string {
  const stops = compileSpec(spec).items;
  const colorless = stops.findIndex((stop) => !PLACE_NAMES.some((place) => isBlendable(stop[place])));
  if (colorless >= 0) {
    throw faultError(
      { code: "invalid_type", title: `Item ${colorless + 1} of a gradient has no color to blend` },
      specText(stops),
    );
  }
  const display = displayOf(col);
  if (col.level === 0) return toText(text);
  // Blend the full colours first, and only then reduce the result to what the display can show.
  const schemeStops = stops.map((stop) => styleInScheme(stop, col.scheme));
  return byGrapheme(toText(text), (index, count) => {
    const position = (index * (stops.length - 1)) / Math.max(1, count - 1);
    const blended = blend(schemeStops[Math.floor(position)]!, schemeStops[Math.ceil(position)]!, position % 1);
    return reduce(blended, display);
  });
}
