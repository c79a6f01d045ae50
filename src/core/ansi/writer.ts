import { merge, PLAIN, type Style } from "../style/style.js";
import { TREATMENT, type Control } from "./controls.js";
import { CSI, linkSequence, type Link } from "./escapes.js";
import { LinkBudget } from "./link-budget.js";
import { Reader, type Sink } from "./reader.js";
import { codesBetween } from "./sgr.js";
import { Joiner } from "../strings.js";

/** As `transition`, for a caller that keeps the result itself. */
export function sequencesBetween(from: Style, to: Style): string {
  const codes = codesBetween(from, to);
  // Unlike `+`, `join` gives a string in one stretch of memory.
  return codes.length > 0 ? [CSI, codes.join(`m${CSI}`), "m"].join("") : "";
}

/** The sequences that take a terminal from one style to another, one for each attribute. */
export function transition(from: Style, to: Style): string {
  return from.transitions.get(to) ?? from.transitions.keep(to, sequencesBetween(from, to));
}

/** Writes styled text. No style or link is open across a line break or at the end. */
export class Writer implements Sink {
  /** The style under the text's own. */
  item: Style;
  readonly #output = new Joiner();
  #style = PLAIN;
  #link: Link | undefined;
  #linkBudget: LinkBudget | undefined;

  constructor(item: Style = PLAIN) {
    this.item = item;
  }

  /** How many characters have been written since the last `take`. */
  get length(): number {
    return this.#output.length;
  }

  text(text: string, style: Style, link?: Link): void {
    this.#write(text, merge(this.item, style), link);
  }

  control({ kind, sequence }: Control, style: Style, link?: Link): void {
    const place = TREATMENT[kind].inValue;
    if (place === "inside") this.text(sequence.text, style, link);
    if (place !== "outside") return;
    // A reader knows a tail only by the SGR before it. If the style needs no SGR here, we write one anyway.
    const lacksSgr = kind === "tail" && (link !== this.#link || transition(this.#style, style) === "");
    this.#write((lacksSgr ? transition(PLAIN, style) || `${CSI}39m` : "") + sequence.text, style, link);
  }

  lineBreak(ending: string): void {
    this.unstyled(ending);
  }

  /** Text outside the item's style, such as padding. */
  unstyled(text: string): void {
    if (text) this.#write(text, PLAIN);
  }

  /** What was written since the last call. */
  take(): string {
    if (this.#style !== PLAIN || this.#link) this.#write("", PLAIN);
    return this.#output.take();
  }

  #countLink(text: string, link: Link): void {
    // Most writers never meet a link, and so make no budget.
    this.#linkBudget ??= new LinkBudget();
    this.#linkBudget.countText(text);
    if (link !== this.#link) this.#linkBudget.countLink(link, link.parameters.length + link.url.length);
  }

  #write(text: string, style: Style, link?: Link): void {
    let portion = text;
    if (link) this.#countLink(text, link);
    if (link !== this.#link) {
      if (this.#link) this.#output.add(linkSequence(undefined));
      if (link) portion = linkSequence(link) + portion;
      this.#link = link;
    }
    if (style !== this.#style) {
      portion = transition(this.#style, style) + portion;
      this.#style = style;
    }
    this.#output.add(portion);
  }
}

/** Lays the text's own styles over an item's. */
export function nest(text: string, item: Style, reader: Reader = new Reader()): string {
  const writer = new Writer(item);
  reader.read(text, writer);
  return writer.take();
}
