import {
  faultError,
  Joiner,
  limitFault,
  LinkBudget,
  Memo,
  toText,
  withThousands,
  type Link,
  type Style,
} from "../core/index.js";
import {
  eachFlatLine,
  eachGrapheme,
  printable,
  runAt,
  type Line,
  type Run,
  type ScreenOptions,
} from "../text/index.js";
import { anchorTag } from "./anchors.js";
import { BLINK_KEYFRAMES, DIM_OPACITY, lookOf, type Look } from "./look.js";
import { endTag, escapeMarkup } from "./markup.js";
import { Palette, type PaletteOption } from "./palette.js";

// A picture starts with its size, so it cannot be streamed; and it is up to a hundred times as long as its text.
const MAX_PICTURE_LENGTH = 4 * 1024 * 1024;

// Monospace fonts are about 0.6 em wide, so a cell is a whole number of pixels at this size.
const FONT_SIZE = 15;
const CELL_WIDTH = 9;
const LINE_HEIGHT = 18;
const BASELINE = 14;
const MARGIN = 12;
const FONTS = "ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace";

/** Text that is drawn in one portion: the offsets `from` to `to` of a line, in the columns `start` to `end`. */
interface TextBox {
  readonly run: Run;
  readonly start: number;
  readonly isAscii: boolean;
  readonly from: number;
  to: number;
  end: number;
}

/** A character outside ASCII may come from a fallback font of any width, so each one gets a box of its own. */
function eachTextBox(line: Line, visit: (box: TextBox) => void): void {
  let box: TextBox | undefined;
  eachGrapheme(line.text, (from, to, start, end) => {
    const run = runAt(line, from)!;
    const isAscii = to - from === 1 && line.text.charCodeAt(from) < 0x80;
    if (box && (start === end || (isAscii && box.isAscii && box.run === run))) {
      box.to = to;
      box.end = end;
      return;
    }
    if (box) visit(box);
    box = { run, start, isAscii, from, to, end };
  });
  if (box) visit(box);
}

function attribute(name: string, value: string | number | undefined | false): string {
  return value ? ` ${name}="${value}"` : "";
}

class Picture {
  readonly #palette: Palette;
  readonly #looks = new Memo<Style, Look>();
  readonly #drawn = new Joiner();
  readonly #links = new LinkBudget();
  #rows = 0;
  #columns = 0;

  constructor(palette: Palette) {
    this.#palette = palette;
  }

  /** Backgrounds come first, so that none covers a glyph that overhangs its cell. */
  add(line: Line): void {
    const top = MARGIN + this.#rows++ * LINE_HEIGHT;
    this.#links.countText(line.text);
    const texts = new Joiner();
    let openLink: Link | undefined;
    let anchor = "";
    eachTextBox(line, ({ run: { style, link }, from, to, start, end }) => {
      const look = this.#looks.get(style) ?? this.#looks.keep(style, lookOf(style, this.#palette));
      const [x, width] = [MARGIN + start * CELL_WIDTH, (end - start) * CELL_WIDTH];
      if (look.paper) {
        this.#drawn.add(
          `<rect x="${x}" y="${top}" width="${width}" height="${LINE_HEIGHT}" fill="${look.paper.value}"/>`,
        );
      }
      if (link !== openLink) {
        texts.add(endTag("a", anchor));
        openLink = link;
        anchor = anchorTag(link, this.#links);
        texts.add(anchor);
      }
      texts.add(this.#text(line.text.slice(from, to), look, x, top + BASELINE, width));
      this.#columns = Math.max(this.#columns, end);
    });
    this.#drawn.add(`${texts.take()}${endTag("a", anchor)}\n`);
  }

  finish(): string {
    const { background, foreground } = this.#palette;
    const [width, height] = [2 * MARGIN + this.#columns * CELL_WIDTH, 2 * MARGIN + this.#rows * LINE_HEIGHT];
    return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<style>${BLINK_KEYFRAMES}</style>
<rect width="${width}" height="${height}" rx="6" fill="${background}"/>
<g font-family="${FONTS}" font-size="${FONT_SIZE}" fill="${foreground}" shape-rendering="crispEdges">
${this.#drawn.take()}</g>
</svg>
`;
  }

  #text(text: string, { ink, underlineInk, isDim, traits }: Look, x: number, y: number, width: number): string {
    const attributes =
      attribute("textLength", text.length > 1 && text.length * CELL_WIDTH === width && width) +
      attribute("xml:space", text.includes(" ") && "preserve") +
      attribute("fill", (underlineInk ?? ink)?.value) +
      attribute("opacity", isDim && DIM_OPACITY) +
      attribute("style", traits.map(({ css }) => css).join(";"));
    // An underline takes the fill of the element that asks for it, so the glyphs get theirs from an inner one.
    const glyphs = underlineInk
      ? `<tspan fill="${ink?.value ?? this.#palette.foreground}">${escapeMarkup(text)}</tspan>`
      : escapeMarkup(text);
    return `<text x="${x}" y="${y}"${attributes}>${glyphs}</text>`;
  }
}

/** Takes the lines of a screen, and draws them once they are known to be within the limit. */
export class SvgWriter {
  readonly #picture: Picture;
  readonly #lines: Line[] = [];
  #length = 0;

  constructor(palette?: PaletteOption) {
    this.#picture = new Picture(new Palette(palette));
  }

  add(line: Line): void {
    this.#length += line.text.length + line.ending.length;
    if (this.#length > MAX_PICTURE_LENGTH)
      throw faultError(limitFault("Too much text for a picture", `${withThousands(MAX_PICTURE_LENGTH)} characters`));
    // A final line break starts no row.
    if (line.text || line.ending || this.#lines.length === 0) this.#lines.push(line);
  }

  finish(): string {
    for (const line of this.#lines) this.#picture.add(printable(line));
    return this.#picture.finish();
  }
}

interface SvgOptions extends ScreenOptions {
  readonly palette?: PaletteOption | undefined;
}

/** A picture of styled text, as a terminal is left showing it. */
export function toSvg(text: unknown, options: SvgOptions = {}): string {
  const writer = new SvgWriter(options.palette);
  eachFlatLine(toText(text), options.columns, (line) => writer.add(line));
  return writer.finish();
}
