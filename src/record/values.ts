// How a value of any type shows in a cell.
import { faultError, limitFault, plain, toText, withThousands, type Fault } from "../core/index.js";
import { isA, isMap, isObject } from "../text/index.js";

export const MAX_NESTING = 64;
export const TOO_NESTED: Fault = limitFault("Nested too deeply", `${MAX_NESTING} levels`);
/** Objects that share their members can unfold into far more text than they take in memory. */
const MAX_MEMBERS = 2 ** 24;
export const CIRCULAR = "[Circular]";

/** `1234.5`, `1,234.5`, `1 234,5` or `.5`. A number may also have a sign, an exponent, and a currency or `%`. */
const DIGITS = String.raw`\d+(?:[.,]\d+)?|\d{1,3}(?:[,.' \xa0\u202f]\d{3}){1,9}(?:[.,]\d+)?|\.\d+`;
const NUMBER = new RegExp(String.raw`^[-+−]?\p{Sc}?(?:${DIGITS})(?:[eE][-+]?\d+)?(?:\s?[%\p{Sc}])?$`, "u");
/** What `String()` gives for an object that has no text of its own. */
const OBJECT_TAG = /\[object \w+\]/;

/** A number as a file has it: `1.10`, or more digits than a double holds. */
export class Numeral {
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  toString(): string {
    return this.#text;
  }
}

/** A list as a JSON file has it. It shows as JSON, so that `[80,443]` is not taken for the number 80,443. */
export class JsonList extends Array<unknown> {}

/** Keeps a walk through nested values within the limits, and knows its cycles. */
export class Walk {
  readonly #ancestors = new Set<unknown>();
  #members = 0;

  isInside(value: unknown): boolean {
    return this.#ancestors.has(value);
  }

  into<Member, Result>(owner: object, members: readonly Member[], visit: (member: Member) => Result): Result[] {
    if (this.#ancestors.size >= MAX_NESTING) throw faultError(TOO_NESTED);
    this.#members += members.length;
    if (this.#members > MAX_MEMBERS) throw faultError(limitFault("Too many nested values", withThousands(MAX_MEMBERS)));
    this.#ancestors.add(owner);
    const results = members.map(visit);
    this.#ancestors.delete(owner);
    return results;
  }
}

/** Whether it is only names and values, with no text of its own. */
export function isRecord(value: unknown): value is object {
  return isMap(value) || (isA("Object", value) && toText(value) === "[object Object]");
}

export function namedValues(record: object): [unknown, unknown][] {
  return isMap(record) ? [...record] : Object.entries(record);
}

function jsonOf(given: unknown, walk: Walk): string {
  if (walk.isInside(given)) return JSON.stringify(CIRCULAR);
  if (typeof given === "bigint" || given instanceof Numeral) return String(given);
  if (!isObject(given)) return JSON.stringify(given) ?? "null";
  const { toJSON } = given as { toJSON?: unknown };
  const value: unknown = typeof toJSON === "function" ? toJSON.call(given) : given;
  if (!isObject(value)) return jsonOf(value, walk);
  if (Array.isArray(value) || isA("Set", value)) {
    return `[${walk.into(given, [...(value as Iterable<unknown>)], (member) => jsonOf(member, walk)).join()}]`;
  }
  // An error's message is not among the members that it lists.
  const listed = isA("Error", value) ? { message: (value as Error).message, ...value } : value;
  const members = namedValues(listed).filter(([, member]) => member !== undefined && typeof member !== "function");
  const pairs = walk.into(given, members, ([key, member]) => `${JSON.stringify(toText(key))}:${jsonOf(member, walk)}`);
  return `{${pairs.join()}}`;
}

/** The value as one line of JSON. Numbers from a file keep their digits, and a cycle is named. */
export function jsonText(value: unknown): string {
  return jsonOf(value, new Walk());
}

function needsBrackets(list: readonly unknown[]): boolean {
  return list instanceof JsonList || list.some((member) => Array.isArray(member) || isA("Date", member));
}

/** The value as `String()` gives it, or as JSON where that would hide what it holds. */
export function cellText(value: unknown, walk?: Walk): string {
  if (!isObject(value)) return toText(value);
  if (value instanceof Numeral) return value.toString();
  if (isA("Date", value)) return (value as Date).toJSON() ?? "Invalid Date";
  const isList = Array.isArray(value);
  if (isList && needsBrackets(value)) return jsonOf(value, walk ?? new Walk());
  const text = toText(value);
  const hidesContents = OBJECT_TAG.test(text) && (isList || isRecord(value) || isA("Set", value));
  return hidesContents ? jsonOf(value, walk ?? new Walk()) : text;
}

export function readsAsNumber(text: string): boolean {
  return NUMBER.test(text);
}

/** A number, or one that has been styled. Other text is no number, whatever it spells. */
export function isNumber(value: unknown, text: string): boolean {
  if (typeof value === "number" || typeof value === "bigint" || value instanceof Numeral) return true;
  const mayBeStyled = typeof value === "string" ? text.startsWith("\x1b") : isObject(value) && !Array.isArray(value);
  return mayBeStyled && readsAsNumber(plain(text));
}
