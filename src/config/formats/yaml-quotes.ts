// What to say of a YAML value that needs quotes, or other quotes.
import { excerpt, type Fault } from "../../core/index.js";

const VALUE = /^\s*[^\s#][^:]*:[ \t]+(.+?)\s*$/;
/** Each of these starts some other part of YAML. */
const SPECIAL_START = /^[-*!&>|@%`?]/;

/** Advice for the parser's fault on the line that holds an offset, if that line's value explains it. */
export function quotingAdvice(text: string, offset: number): string | undefined {
  const line = text.slice(text.lastIndexOf("\n", offset - 1) + 1).split("\n", 1)[0]!;
  const value = VALUE.exec(line.slice(0, 500))?.[1] ?? "";
  if (/^".*[(,{] ?".*"$/.test(value)) return `Inside double quotes, use single ones, as in "{time|time('%H:%M')}"`;
  return SPECIAL_START.test(value) ? `Put the value in quotes, as in "${excerpt(value)}"` : undefined;
}

/** A lone `!` is a tag with an empty value, so it would show as nothing. */
export function loneTagFault({ tag, source }: { tag?: string; source?: string }, isQuoted: boolean): Fault | undefined {
  const advice = 'Put the value in quotes, as in "!"';
  return tag === "!" && source === "" && !isQuoted
    ? { code: "syntax", title: "YAML reads ! as a tag: quote it", advice }
    : undefined;
}
