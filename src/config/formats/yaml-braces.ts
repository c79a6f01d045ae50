// In YAML a value that starts with a brace or a bracket is a map or a list, so an unquoted line format goes wrong.
import { excerpt, type Fault } from "../../core/index.js";
import { chunksOfFormat } from "../../line/index.js";

/** A field or a section's start. A YAML map has a blank after its brace, or after its first colon. */
const FIELD = /^\{(?:[?(]|'.*'(?!: )|[^\s'"{}:,]+(?:\}|:\S|\())/;
const KEY_AND_VALUE = /^(?<key>\s*[^\s#{[][^{[]*?:[ \t]+)(?<value>[^\s"'|>].*)/;

/** The fault of a value that looks like a line format, and is written without quotes. */
export function unquotedLineFault(value: string): Fault | undefined {
  if (value.includes("\n") || !chunksOfFormat(value).some(({ text }) => FIELD.test(text))) return undefined;
  const quoted = value.includes('"') ? `'${value.replaceAll("'", "''")}'` : `"${value}"`;
  const title = "YAML cannot read this line format without quotes: quote it";
  // `{warn:blue}` may as well be a group that lacks a space.
  const asGroup = /^\{[\w.+-]+:[^\s{}|][^{}|]*\}$/.test(value)
    ? `. For a group, put a space after each colon: ${excerpt(value.replace(/:(?! )/g, ": "))}`
    : "";
  return { code: "syntax", title, advice: `Put the value in quotes, as in ${excerpt(quoted)}${asGroup}` };
}

/** The same for the value on the line that holds an offset, and where that value starts. */
export function unquotedLineAt(text: string, offset: number): { fault: Fault; offset: number } | undefined {
  const start = text.lastIndexOf("\n", offset - 1) + 1;
  const { key, value } = KEY_AND_VALUE.exec(text.slice(start).split("\n", 1)[0]!)?.groups ?? {};
  const fault = value && unquotedLineFault(value.trimEnd());
  return fault ? { fault, offset: start + key!.length } : undefined;
}
