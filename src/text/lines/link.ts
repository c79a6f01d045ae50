import { Col, escapeControls, toText, type ColFunction } from "../../core/index.js";
import { encodeUtf8 } from "../bytes/utf8.js";
import { runTo, writeLine } from "./line.js";
import { mapLines } from "./read.js";

interface LinkOptions {
  readonly col?: ColFunction | undefined;
}

/** OSC 8 allows only printable ASCII, and a control could end the sequence. */
function percentEncode(url: string): string {
  const encodeByte = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  return url.replace(/[^!-~]+/g, (run) => Array.from(encodeUtf8(run), encodeByte).join(""));
}

export function linkTo(text: string, url: string): string {
  const target = { parameters: "", url: percentEncode(url) };
  return mapLines(text, (writer, line) => {
    writeLine(writer, {
      ...line,
      runs: line.runs.map(({ end, style, control }) => runTo(end, style, target, control)),
    });
  });
}

/** Text that opens a URL when clicked. At level 0 it is `text (url)`. */
export function link(text: unknown, url: string | URL, { col = Col }: LinkOptions = {}): string {
  const [label, address] = [toText(text), toText(url)];
  if (address === "") return label;
  return col.level === 0 ? `${label} (${escapeControls(address)})` : linkTo(label, address);
}
