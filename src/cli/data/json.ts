// JSON, JSON Lines, or any run of JSON values, with numbers and the order of keys as they were typed.
import { createScanner } from "jsonc-parser";
import { excerpt, type Fault } from "../../core/index.js";
import { MAX_NESTING, Numeral, TOO_NESTED } from "../../layout/values.js";
import type { DataFile } from "./source.js";

const LITERALS = new Map<string, unknown>(Object.entries({ true: true, false: false, null: null }));
/** Python writes these for numbers that JSON lacks. */
const NOT_FINITE = ["NaN", "Infinity"];

const NOT_JSON = new SyntaxError("Not JSON");

/** The one JSON value that the text holds, or `undefined` if it holds anything else or is nested too deeply. */
export function tryParseJson(text: string): unknown {
  const fail = (): never => {
    throw NOT_JSON;
  };
  try {
    const values = readJson({ text, fail, note() {} });
    return values.length === 1 ? values[0] : undefined;
  } catch (error) {
    if (error === NOT_JSON) return undefined;
    throw error;
  }
}

/** The values at the top level. An object is a `Map`, and a number a `Numeral`. */
export function readJson(source: Pick<DataFile, "text" | "fail" | "note">): unknown[] {
  const { text } = source;
  const scanner = createScanner(text, true);
  // One string for each key, however many rows have it.
  const keys = new Map<string, string>();
  /** The token's first character, which tells its kind; empty at the end. */
  let kind = "";

  const fail = (fault: Fault): never => source.fail(fault, Math.min(scanner.getTokenOffset(), text.trimEnd().length));
  const written = (): string => text.slice(scanner.getTokenOffset(), scanner.getPosition());

  function expected(what: string): never {
    const found = kind ? excerpt(written()) : "the end of the file; is it cut off?";
    const advice = "If the input is not JSON, say what it is with --from";
    return fail({ code: "syntax", title: `Invalid JSON: expected ${what}, not ${found}`, advice });
  }

  function advance(): void {
    scanner.scan();
    kind = text.charAt(scanner.getTokenOffset());
    if (scanner.getTokenError()) fail({ code: "syntax", title: `Invalid JSON: ${excerpt(written())}` });
  }

  function readMembers(closer: string, readMember: () => void): void {
    advance();
    while (kind !== closer) {
      readMember();
      if (kind === ",") advance();
      else if (kind !== closer) expected(`a comma or ${closer}`);
    }
  }

  function readObject(depth: number): Map<string, unknown> {
    const members = new Map<string, unknown>();
    readMembers("}", () => {
      if (kind !== '"') expected("a key in double quotes");
      const name = scanner.getTokenValue();
      if (!keys.has(name)) keys.set(name, name);
      if (members.has(name)) source.note(`Left out the earlier value of ${excerpt(name)}`, scanner.getTokenOffset());
      advance();
      if (written() !== ":") expected("a colon");
      advance();
      members.set(keys.get(name)!, readValue(depth));
    });
    return members;
  }

  function readArray(depth: number): unknown[] {
    const members: unknown[] = [];
    readMembers("]", () => members.push(readValue(depth)));
    return members;
  }

  function readScalar(): unknown {
    if (kind === '"') return scanner.getTokenValue();
    const token = written();
    if (/^-?\d/.test(token) || NOT_FINITE.includes(token)) return new Numeral(token);
    return LITERALS.has(token) ? LITERALS.get(token) : expected("a value");
  }

  function readValue(depth: number): unknown {
    const isNested = kind === "{" || kind === "[";
    if (isNested && depth >= MAX_NESTING) fail(TOO_NESTED);
    const value = !isNested ? readScalar() : kind === "{" ? readObject(depth + 1) : readArray(depth + 1);
    const end = scanner.getPosition();
    advance();
    // The scanner reads 007 as three numbers.
    if (!isNested && scanner.getTokenOffset() === end && /[\w"]/.test(kind)) expected("a separator");
    return value;
  }

  const values: unknown[] = [];
  advance();
  while (kind) values.push(readValue(0));
  return values;
}
