// Reads the values that a plan can take. A line with any other value takes the general path.
import { tryParseJson } from "../../data/index.js";
import { Numeral } from "../../record/index.js";
import { STACK_KEYS } from "../loggers/table.js";

/** An object or a list that shows just as it is written. A line treats it as it does a number, and never parses it. */
export class Verbatim extends Numeral {}

/** It needs no escape, and is no byte that was not UTF-8. */
export const PLAIN_CHARACTER = String.raw`[^"\\\0-\x1f\ud800-\udfff]`;
const STRING = `"${PLAIN_CHARACTER}*"`;
const NUMBER = String.raw`-?(?:0|[1-9]\d*)(?:\.\d+)?`;
const MAX_VERBATIM_DEPTH = 3;

/** JSON without blanks or escapes. */
function compactJson(depth: number): string {
  const scalar = `${STRING}|${NUMBER}|true|false|null`;
  if (depth === 0) return `(?:${scalar})`;
  const member = compactJson(depth - 1);
  const object = String.raw`\{(?:${STRING}:${member}(?:,(?!\})|(?=\})))*\}`;
  const list = String.raw`\[(?:${member}(?:,(?!\])|(?=\])))*\]`;
  return `(?:${scalar}|${object}|${list})`;
}

const PLAIN_STRING = new RegExp(STRING, "y");
const ANY_STRING = /"(?:[^"\\\udc80-\udcff]|\\.)*"/uy;
const PLAIN_NUMBER = new RegExp(NUMBER, "y");
const COMPACT_JSON = new RegExp(compactJson(MAX_VERBATIM_DEPTH), "y");

export function endOf(pattern: RegExp, line: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(line) ? pattern.lastIndex : -1;
}

/** The general path would number a repeated key, and take out a stack. */
function staysAsWritten(json: string): boolean {
  const keys = new Set<string>();
  for (let end = json.indexOf('":'); end >= 0; end = json.indexOf('":', end + 1)) {
    const key = json.slice(json.lastIndexOf('"', end - 1) + 1, end);
    if (STACK_KEYS.has(key) || keys.has(key)) return false;
    keys.add(key);
  }
  return true;
}

/** Adds the value at `start` to the list. Gives the offset after it, or -1. */
export function addValueAt(line: string, start: number, values: unknown[]): number {
  const first = line[start];
  let end = endOf(first === '"' ? PLAIN_STRING : PLAIN_NUMBER, line, start);
  if (end >= 0) {
    values.push(first === '"' ? line.slice(start + 1, end - 1) : new Numeral(line.slice(start, end)));
    return end;
  }
  end = endOf(first === '"' ? ANY_STRING : COMPACT_JSON, line, start);
  if (end < 0) return end;
  const json = line.slice(start, end);
  const isNested = first === "{" || first === "[";
  const value = isNested ? (staysAsWritten(json) ? new Verbatim(json) : undefined) : tryParseJson(json);
  values.push(value);
  return value === undefined ? -1 : end;
}
