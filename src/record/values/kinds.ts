// The kinds of value that a record holds.
import { plain, toText } from "../../core/index.js";
import { isA, isMap, isObject, lazy } from "../../text/index.js";

/** `1234.5`, `1,234.5`, `1 234,5` or `.5`. A number may also have a sign, an exponent, and a currency or `%`. */
const DIGITS = String.raw`\d+(?:[.,]\d+)?|\d{1,3}(?:[,.' \xa0\u202f]\d{3}){1,9}(?:[.,]\d+)?|\.\d+`;
const numberPattern = lazy(
  () => new RegExp(String.raw`^[-+\u2212]?\p{Sc}?(?:${DIGITS})(?:[eE][-+]?\d+)?(?:\s?[%\p{Sc}])?$`, "u"),
);

/** A number as a file has it: `1.10`, `1.234,5`, or more digits than a double holds. */
export class Numeral {
  readonly #text: string;
  readonly #digits: string;

  constructor(text: string, digits: string = text) {
    this.#text = text;
    this.#digits = digits;
  }

  /** The number as JavaScript reads it: `1234.5`. */
  get digits(): string {
    return this.#digits;
  }

  toString(): string {
    return this.#text;
  }
}

/** A list as a JSON file has it. It shows as JSON, so that `[80,443]` is not taken for the number 80,443. */
export class JsonList extends Array<unknown> {}

/** An object as a JSON file has it, with its keys in their order. */
export class JsonObject extends Map<string, unknown> {}

export function isMissing(value: unknown): value is null | undefined | "" {
  return value === undefined || value === null || value === "";
}

/** Whether it is only names and values, with no text of its own. */
export function isRecord(value: unknown): value is object {
  return isMap(value) || (isA("Object", value) && toText(value) === "[object Object]");
}

export function namedValues(record: object): [unknown, unknown][] {
  return isMap(record) ? [...record] : Object.entries(record);
}

export function readsAsNumber(text: string): boolean {
  return numberPattern().test(text);
}

/** A number, or one that has been styled. Other text is no number, whatever it spells. */
export function isNumber(value: unknown, text: string): boolean {
  if (typeof value === "number" || typeof value === "bigint" || value instanceof Numeral) return true;
  const mayBeStyled = typeof value === "string" ? text.startsWith("\x1b") : isObject(value) && !Array.isArray(value);
  return mayBeStyled && readsAsNumber(plain(text));
}
