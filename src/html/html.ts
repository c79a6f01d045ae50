import { flatCopy, Joiner, LinkBudget, Memo, sanitize, toText, type Link, type Style } from "../core/index.js";
import { eachFlatLine, type Line, type ScreenOptions } from "../text/index.js";
import { anchorTag } from "./anchors.js";
import { BLINK_KEYFRAMES, DIM_OPACITY, everyNamedStyle, lookOf, type Trait } from "./look.js";
import { endTag, escapeMarkup, needsEscaping } from "./markup.js";
import { Palette, type PaletteOption } from "./palette.js";

export interface HtmlOptions extends ScreenOptions {
  /** Classes such as `col-red` in place of inline styles, for all but palette and RGB colours. */
  readonly classes?: boolean | undefined;
  readonly palette?: PaletteOption | undefined;
  /** A whole page, with its style sheet, in place of a fragment for a `<pre>`. */
  readonly document?: boolean | undefined;
}

function traitsOf(style: Style, palette: Palette): Trait[] {
  const { ink, paper, underlineInk, isDim, traits } = lookOf(style, palette);
  const colors: Trait[] = [];
  // Opacity would fade a background too, so over one the text's colour is faded instead.
  if (isDim && paper)
    colors.push({ css: `color:color-mix(in srgb,${ink?.value ?? "currentColor"} ${DIM_OPACITY * 100}%,transparent)` });
  else if (ink) colors.push({ name: ink.name, css: `color:${ink.value}` });
  if (paper) colors.push({ name: paper.name && `on_${paper.name}`, css: `background-color:${paper.value}` });
  else if (isDim) colors.push({ name: "dark", css: `opacity:${DIM_OPACITY}` });
  if (underlineInk) {
    colors.push({
      name: underlineInk.name && `under_${underlineInk.name}`,
      css: `text-decoration-color:${underlineInk.value}`,
    });
  }
  return [...colors, ...traits];
}

export const PAGE_END = "</pre>\n</body>\n</html>\n";

class HtmlWriter {
  readonly #palette: Palette;
  readonly #classes: boolean;
  readonly #tags = new Memo<Style, string>();

  constructor(palette: Palette, classes: boolean) {
    this.#palette = palette;
    this.#classes = classes;
  }

  pageStart(): string {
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

  /** Spans never nest, so the order in which styles end does not matter. */
  line({ text, runs, ending }: Line, links: LinkBudget): string {
    links.countText(text);
    const html = new Joiner();
    const isSafe = !needsEscaping(text);
    let start = 0;
    let latestLink: Link | undefined;
    let openAnchor = "";
    let openSpan = "";
    for (const { end, style, link } of runs) {
      if (end === start) continue;
      const anchor = link === latestLink ? openAnchor : anchorTag(link, links);
      const span = this.#tags.get(style) ?? this.#tags.keep(style, this.#spanFor(style));
      if (anchor !== openAnchor) html.add(endTag("span", openSpan) + endTag("a", openAnchor) + anchor + span);
      else if (span !== openSpan) html.add(endTag("span", openSpan) + span);
      html.add(isSafe ? text.slice(start, end) : escapeMarkup(sanitize(text.slice(start, end))));
      start = end;
      latestLink = link;
      openAnchor = anchor;
      openSpan = span;
    }
    return html.take() + endTag("span", openSpan) + endTag("a", openAnchor) + ending;
  }

  #spanFor(style: Style): string {
    const traits = traitsOf(style, this.#palette);
    const names = traits.flatMap(({ name }) => (this.#classes && name ? [`col-${name}`] : []));
    const inline = traits.flatMap(({ name, css }) => (this.#classes && name ? [] : [css]));
    const attributes =
      (names.length ? ` class="${names.join(" ")}"` : "") + (inline.length ? ` style="${inline.join(";")}"` : "");
    return attributes && flatCopy(`<span${attributes}>`);
  }
}

const writers = new Memo<string, HtmlWriter>();

/** Calls with equal options share a writer, and so the tags that it remembers. */
export function htmlWriterFor({ classes = false, palette: option }: HtmlOptions): HtmlWriter {
  const palette = option === undefined ? undefined : new Palette(option);
  const key = (classes ? "classes" : "") + (palette?.key ?? "");
  return writers.get(key) ?? writers.keep(key, new HtmlWriter(palette ?? new Palette(), classes), key.length);
}

/** Styled text as HTML, as a terminal is left showing it. All text is escaped, and only http, https and mailto links stay links. */
export function toHtml(text: unknown, options: HtmlOptions = {}): string {
  const writer = htmlWriterFor(options);
  const html = new Joiner();
  const links = new LinkBudget();
  eachFlatLine(toText(text), options.columns, (line) => html.add(writer.line(line, links)));
  return options.document ? writer.pageStart() + html.take() + PAGE_END : html.take();
}
