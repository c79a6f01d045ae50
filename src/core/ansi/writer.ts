import { PLAIN, sameStyle, type Style } from "../style/style.js";
import { CSI, isBareIntroducer, linkSequence, type Link } from "./escapes.js";
import type { Span } from "./reader.js";
import { codesBetween } from "./sgr.js";

/** Splits text into lines at even indexes and line breaks at odd ones. */
export function splitLines(text: string): string[] {
  return text.includes("\n") ? text.split(/(\r?\n)/) : [text];
}

/** The sequences that take a terminal from one style to another, one for each attribute. */
export function transition(from: Style, to: Style): string {
  if (sameStyle(from, to)) return "";
  return codesBetween(from, to).reduce((sequences, code) => `${sequences}${CSI}${code}m`, "");
}

/** Turns spans into styled text. No style or link is open across a line break or at the end. */
export function writeSpans(spans: Iterable<Span>): string {
  let output = "";
  let openStyle = PLAIN;
  let openLink: Link | undefined;
  const write = (text: string, style: Style, link?: Link): void => {
    if (openLink && link !== openLink) output += linkSequence(undefined);
    output += transition(openStyle, style);
    if (link && link !== openLink) output += linkSequence(link);
    output += text;
    openStyle = style;
    openLink = link;
  };

  for (const { text, style, link, control } of spans) {
    // A bare introducer is dropped: it would swallow the text after it.
    if (control && !isBareIntroducer(control)) write(control, style, link);
    splitLines(text).forEach((piece, index) => {
      if (index % 2) write(piece, PLAIN);
      else if (piece) write(piece, style, link);
    });
  }
  write("", PLAIN);
  return output;
}
