import { escapeControls } from "../../core/index.js";
import { straysAsEscapes } from "../../text/index.js";
import { Unreadable, type Origin, type ThemeNode } from "../../theme/index.js";

/** May throw `Unreadable`. */
export type Parse = (text: string) => ThemeNode;

export interface Parser {
  readonly parse: Parse;
  /** Gives the text to parse, which may differ in its lines' indents. It may throw `Unreadable` too. */
  readonly prepare?: (saved: string) => string;
}

/** The YAML and TOML parsers both give a node's offsets as `range`. */
export function originOfRange({
  range: [start, end],
}: {
  readonly range: readonly [number, number, ...number[]];
}): Origin {
  return { start, end };
}

export function pointAt(offset: number): Origin {
  return { start: offset, end: offset };
}

/** A scalar's node. Six hex digits are a colour, though the format reads `00e676` or `0x0000ff` as a number. */
export function scalarNode(value: unknown, text: string, origin: Origin): ThemeNode {
  // An escape such as `\udc9b` must not pass for a byte, which the command would print as it is.
  if (typeof value === "string") return { kind: "value", origin, value: straysAsEscapes(value) };
  const written = typeof value === "number" ? text.slice(origin.start, origin.end) : "";
  return { kind: "value", origin, written, value: /^(?:0x)?[\da-f]{6}$/i.test(written) ? written : value };
}

export function failToParse(format: string, cause: string, text: string, offset: number, help?: string): never {
  const end = text.trimEnd().length;
  const advice = help ?? (offset >= end ? "The file ends too soon; is it cut off?" : undefined);
  const title = `Invalid ${format}: ${escapeControls(cause.slice(0, 200))}`;
  throw new Unreadable({ code: "syntax", title, advice }, { origin: pointAt(Math.min(offset, end)) });
}
