import { ColError, readSpans, toText, type Span } from "../../core/index.js";
import { rowsOf, type Line } from "../../common/lines/line.js";
import { printable } from "../../common/lines/printable.js";
import { eachGrapheme } from "../../common/unicode/width.js";
import { BLINK_KEYFRAMES, DARK_OPACITY, lookOf } from "./look.js";
import { anchorFor, escapeMarkup } from "./markup.js";
import { Palette, type PaletteOption } from "./palette.js";

// A picture starts with its size, so it cannot be streamed; and it is up to a hundred times as long as its text.
const MAX_CHARACTERS = 4 * 1024 * 1024;

// Monospace fonts are about 0.6 em wide, so a cell is a whole number of pixels at this size.
const FONT_SIZE = 15;
const CELL_WIDTH = 9;
const LINE_HEIGHT = 18;
const BASELINE = 14;
const MARGIN = 12;
const FONTS = "ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace";

/** Text that is drawn in one piece, from column `start` to column `end`. */
interface Run {
  readonly span: Span;
  readonly start: number;
  readonly isAscii: boolean;
  text: string;
  end: number;
}

export function checkSvgLength(length: number): void {
  if (length > MAX_CHARACTERS)
    throw new ColError("limit", "Too much text for a picture; the limit is 4,194,304 characters");
}

/** Other than ASCII may come from a fallback font of any width, so each such grapheme is placed on its own. */
function runsOf(line: Line): Run[] {
  const runs: Run[] = [];
  eachGrapheme(line.text, (from, to, start, end) => {
    const text = line.text.slice(from, to);
    const span = line.spanAt(from)!;
    const isAscii = to - from === 1 && text < "\x80";
    const last = runs.at(-1);
    if (last && (start === end || (isAscii && last.isAscii && last.span === span)))
      Object.assign(last, { text: last.text + text, end });
    else runs.push({ span, start, isAscii, text, end });
  });
  return runs;
}

function attribute(name: string, value: string | number | undefined | false): string {
  return value ? ` ${name}="${value}"` : "";
}

/** Backgrounds come first, so that none covers a glyph that overhangs its cell. */
function drawLine(runs: readonly Run[], top: number, palette: Palette): string {
  let papers = "";
  let texts = "";
  for (const { span, start, end, text } of runs) {
    const { ink, paper, underlineInk, isDark, traits } = lookOf(span.style, palette);
    const [x, width] = [MARGIN + start * CELL_WIDTH, (end - start) * CELL_WIDTH];
    if (paper) papers += `<rect x="${x}" y="${top}" width="${width}" height="${LINE_HEIGHT}" fill="${paper.value}"/>`;
    const attributes =
      attribute("textLength", text.length > 1 && text.length === end - start && width) +
      attribute("xml:space", text.includes(" ") && "preserve") +
      attribute("fill", (underlineInk ?? ink)?.value) +
      attribute("opacity", isDark && DARK_OPACITY) +
      attribute("style", traits.map(({ css }) => css).join(";"));
    // An underline takes the fill of the element that asks for it, so the glyphs get theirs from an inner one.
    const glyphs = underlineInk
      ? `<tspan fill="${ink?.value ?? palette.foreground}">${escapeMarkup(text)}</tspan>`
      : escapeMarkup(text);
    const anchor = anchorFor(span.link);
    texts += `${anchor}<text x="${x}" y="${top + BASELINE}"${attributes}>${glyphs}</text>${anchor && "</a>"}`;
  }
  return papers + texts;
}

/** A picture of styled text, as a terminal shows it. */
export function toSvg(text: unknown, options: { readonly palette?: PaletteOption } = {}): string {
  const palette = new Palette(options.palette);
  const source = toText(text);
  checkSvgLength(source.length);
  const lines = rowsOf(readSpans(source).filter(({ control }) => !control));

  let columns = 0;
  const drawn = lines.map((line, row) => {
    const runs = runsOf(printable(line));
    columns = Math.max(columns, runs.at(-1)?.end ?? 0);
    return drawLine(runs, MARGIN + row * LINE_HEIGHT, palette);
  });
  const [width, height] = [2 * MARGIN + columns * CELL_WIDTH, 2 * MARGIN + lines.length * LINE_HEIGHT];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<style>${BLINK_KEYFRAMES}</style>
<rect width="${width}" height="${height}" rx="6" fill="${palette.background}"/>
<g font-family="${FONTS}" font-size="${FONT_SIZE}" fill="${palette.foreground}" shape-rendering="crispEdges">
${drawn.join("\n")}
</g>
</svg>
`;
}
