import { PLAIN, readSpans, sameStyle, sanitize, toText, type Span, type Style } from "../../core/index.js";
import { mapLines, type Line } from "../../common/lines/line.js";
import { BLINK_KEYFRAMES, DARK_OPACITY, everyNamedStyle, lookOf, type Trait } from "./look.js";
import { anchorFor, escapeMarkup } from "./markup.js";
import { Palette, type PaletteOption } from "./palette.js";

export interface HtmlOptions {
  /** Classes such as `col-red` in place of inline styles, for all but palette and RGB colours. */
  readonly classes?: boolean;
  readonly palette?: PaletteOption;
  /** A whole page, with its style sheet, in place of a fragment for a `<pre>`. */
  readonly document?: boolean;
}

function traitsOf(style: Style, palette: Palette): Trait[] {
  const { ink, paper, underlineInk, isDark, traits } = lookOf(style, palette);
  const colors: Trait[] = [];
  // Opacity would fade a background too, so over one the text's colour is faded instead.
  if (isDark && paper)
    colors.push({ css: `color:color-mix(in srgb,${ink?.value ?? "currentColor"} ${DARK_OPACITY * 100}%,transparent)` });
  else if (ink) colors.push({ name: ink.name, css: `color:${ink.value}` });
  if (paper) colors.push({ name: paper.name && `on_${paper.name}`, css: `background-color:${paper.value}` });
  else if (isDark) colors.push({ name: "dark", css: `opacity:${DARK_OPACITY}` });
  if (underlineInk) {
    colors.push({
      name: underlineInk.name && `under_${underlineInk.name}`,
      css: `text-decoration-color:${underlineInk.value}`,
    });
  }
  return [...colors, ...traits];
}

export class HtmlWriter {
  readonly #palette: Palette;
  readonly #classes: boolean;
  readonly #document: boolean;

  constructor({ classes = false, palette, document = false }: HtmlOptions) {
    this.#palette = new Palette(palette);
    this.#classes = classes;
    this.#document = document;
  }

  get head(): string {
    if (!this.#document) return "";
    const traits = this.#classes ? [...everyNamedStyle()].flatMap((style) => traitsOf(style, this.#palette)) : [];
    const rules = [
      `body{color:${this.#palette.foreground};background-color:${this.#palette.background}}`,
      "a{color:inherit}",
      BLINK_KEYFRAMES,
      ...new Set(traits.map(({ name, css }) => `.col-${name}{${css}}`)),
    ];
    const head = `<meta charset="utf-8">\n<title>Terminal output</title>\n<style>\n${rules.join("\n")}\n</style>`;
    // A parser drops the newline after <pre>, so this one protects the text's own.
    return `<!doctype html>\n<html>\n<head>\n${head}\n</head>\n<body>\n<pre>\n`;
  }

  get tail(): string {
    return this.#document ? "</pre>\n</body>\n</html>\n" : "";
  }

  body(spans: readonly Span[]): string {
    return mapLines(spans, (line) => this.#line(line));
  }

  #spanFor(style: Style): string {
    if (sameStyle(style, PLAIN)) return "";
    const traits = traitsOf(style, this.#palette);
    const names = traits.flatMap(({ name }) => (this.#classes && name ? [`col-${name}`] : []));
    const inline = traits.flatMap(({ name, css }) => (this.#classes && name ? [] : [css]));
    const attributes =
      (names.length ? ` class="${names.join(" ")}"` : "") + (inline.length ? ` style="${inline.join(";")}"` : "");
    return attributes && `<span${attributes}>`;
  }

  /** Spans never nest, so the order in which styles end does not matter. */
  #line({ spans }: Line): string {
    let html = "";
    let openAnchor = "";
    let openSpan = "";
    const switchTo = (anchor: string, span: string): void => {
      if (anchor === openAnchor && span === openSpan) return;
      if (openSpan) html += "</span>";
      if (anchor !== openAnchor) html += (openAnchor && "</a>") + anchor;
      html += span;
      [openAnchor, openSpan] = [anchor, span];
    };
    for (const { text, style, link } of spans) {
      if (text === "") continue;
      switchTo(anchorFor(link), this.#spanFor(style));
      html += escapeMarkup(sanitize(text));
    }
    switchTo("", "");
    return html;
  }
}

/** Styled text as HTML. All text is escaped, and only http, https and mailto links stay links. */
export function toHtml(text: unknown, options: HtmlOptions = {}): string {
  const writer = new HtmlWriter(options);
  return writer.head + writer.body(readSpans(toText(text))) + writer.tail;
}
