// Shows a result as a light and a dark terminal would.
import { createCol, type ColFunction, type Level, type Scheme } from "../src/index.js";
import { toHtml } from "../src/html.js";
import { width } from "../src/layout.js";
import { byId, element } from "./dom.js";
import { START, type State } from "./state.js";

const SCHEMES = ["light", "dark"] as const;
/** A longer result keeps the font's own widths, since an element for each character would be slow. */
const MAX_FITTED_LENGTH = 50_000;

// Terminal themes tune the named colours to their background, and so do these.
// prettier-ignore
const PALETTES: Record<Scheme, readonly string[]> = {
  light: [
    "#24292f", "#cf222e", "#116329", "#8a6100", "#0550ae", "#8250df", "#1b7c83", "#afb8c1",
    "#57606a", "#f0454f", "#1a9f47", "#b58400", "#218bff", "#a475f9", "#3192aa", "#ffffff", "#24292f", "#ffffff",
  ],
  dark: [
    "#000000", "#f2686f", "#8fcf78", "#e8c46a", "#6ca6f5", "#c792ea", "#5cc4d1", "#d5d9e0",
    "#8690a0", "#ff9197", "#b2eb9d", "#ffe08f", "#9cc5ff", "#e0b6ff", "#8ee3ee", "#ffffff", "#d5d9e0", "#1b1e24",
  ],
};

const fullColor = createCol({ level: 3 });
const graphemes = new Intl.Segmenter();

/** A colour of the spec language as CSS, as the dark terminal shows it. On the light one, yellow is nearer brown. */
export function cssColorOf(color: string): string {
  const innerHTML = toHtml(fullColor.style(color)("x"), { palette: PALETTES.dark });
  return element("p", { innerHTML }).querySelector("span")?.style.color ?? "";
}

/** A browser takes `東` or `✔` from any font, at any width. A terminal gives each its cells, so that columns line up. */
function fitToCells(text: Text): void {
  const fitted = document.createDocumentFragment();
  for (const { segment } of graphemes.segment(text.data)) {
    const style = `--cells: ${width(segment)}`;
    if (segment <= "~" && segment.length === 1) fitted.append(segment);
    else fitted.appendChild(element("i", { className: "cell" }, segment)).setAttribute("style", style);
  }
  fitted.normalize();
  text.replaceWith(fitted);
}

function draw(screen: HTMLElement, text: string, scheme: Scheme): void {
  // toHtml escapes all text. It keeps a terminal's links, which a shared address must not be able to plant.
  screen.innerHTML = toHtml(text, { palette: PALETTES[scheme] });
  for (const link of screen.querySelectorAll("a"))
    link.replaceWith(element("u", { className: "link", title: link.href }, ...link.childNodes));
  if (text.length > MAX_FITTED_LENGTH) return;
  for (const parent of [screen, ...screen.querySelectorAll("*")])
    for (const node of [...parent.childNodes]) if (node instanceof Text && /[^\0-~]/.test(node.data)) fitToCells(node);
}

function screenIn(result: HTMLElement, scheme: Scheme): HTMLElement {
  const found = result.querySelector<HTMLElement>(`.${scheme}`);
  if (found) return found;
  const ariaLabel = `${result.dataset.label}, on a ${scheme} background`;
  const screen = element("pre", { className: scheme, tabIndex: 0, role: "group", ariaLabel });
  Object.assign(screen.style, { color: PALETTES[scheme].at(-2), backgroundColor: PALETTES[scheme].at(-1) });
  return result.appendChild(screen);
}

/** The terminal's width. A shared address may hold any text. */
export function columnsOf({ width }: State): number {
  return Number(/^[1-9]\d{0,2}$/.test(width) ? width : START.width);
}

export function colFor(state: State, scheme: Scheme): ColFunction {
  const stream = { isTTY: true, columns: columnsOf(state) };
  return createCol({ level: Number(state.level) as Level, scheme, ascii: state.ascii !== "", stream });
}

export function inEachScheme(write: (scheme: Scheme) => string): Record<Scheme, string> {
  return { light: write("light"), dark: write("dark") };
}

/** Without `texts` the last good result stays, dimmed, so that the page does not jump at each key. */
export function drawResult(id: string, texts: Record<Scheme, string> | undefined): void {
  const result = byId(id);
  for (const scheme of SCHEMES) {
    const screen = screenIn(result, scheme);
    if (texts) draw(screen, texts[scheme], scheme);
  }
  result.classList.toggle("stale", !texts);
}
