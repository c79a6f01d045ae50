// How a value of any type shows as text.
import { toText } from "../../core/index.js";
import { isA, isMap, isObject } from "../../text/index.js";
import { isRecord, JsonList, Numeral } from "./kinds.js";
import { PairList, type Pair } from "./pair-list.js";
import { CIRCULAR, UNREADABLE, Walk } from "./walk.js";

/** What `String()` gives for an object that has no text of its own. */
const OBJECT_TAG = /\[object \w+\]/;

/** A record's keys and values. Only a `CuttingWalk` goes on past a getter that throws. */
export function pairsOf(record: object, walk: Walk): Pair[] {
  if (record instanceof PairList) return [...record.pairs];
  if (isMap(record)) {
    const pairs: Pair[] = [];
    record.forEach((value, key) =>
      pairs.push([typeof key === "string" ? key : walk.attempt(() => toText(key)), value]),
    );
    return pairs;
  }
  // A typed array has a key for each of its members, which may be billions.
  if (isTypedArray(record)) return walk.into(record, record, String).map((text, index) => [String(index), text]);
  return Object.keys(record).map((key) => [key, walk.attempt(() => (record as Record<string, unknown>)[key])]);
}

function isTypedArray(value: object): value is Uint8Array {
  return ArrayBuffer.isView(value) && "length" in value;
}

function enclosed(opener: string, members: readonly string[], closer: string, walk: Walk): string {
  return opener + members.join() + (walk.isCut ? "" : closer);
}

function jsonOfObject(given: object, walk: Walk): string {
  const { toJSON } = given as { toJSON?: unknown };
  const value: unknown = typeof toJSON === "function" ? toJSON.call(given) : given;
  if (!isObject(value)) return jsonText(value, walk);
  if (Array.isArray(value) || isA("Set", value)) {
    const members = Array.isArray(value) ? value : [...(value as Set<unknown>)];
    return enclosed(
      "[",
      walk.into(given, members, (member) => jsonText(member, walk)),
      "]",
      walk,
    );
  }
  const entry = (key: string, member: unknown): string => `${jsonText(key, walk)}:${jsonText(member, walk)}`;
  if (isTypedArray(value)) {
    return enclosed(
      "{",
      walk.into(given, value, (member, index) => entry(String(index), member)),
      "}",
      walk,
    );
  }
  const pairs = pairsOf(value, walk).filter(([, member]) => member !== undefined && typeof member !== "function");
  // An error's message is not among the members that it lists.
  const listed = isA("Error", value) ? [...new Map([["message", (value as Error).message], ...pairs])] : pairs;
  return enclosed(
    "{",
    walk.into(given, listed, (pair) => entry(...pair)),
    "}",
    walk,
  );
}

/** The value as one line of JSON. Numbers from a file keep their digits, and a cycle is named. */
export function jsonText(value: unknown, walk: Walk): string {
  if (typeof value === "string") return JSON.stringify(walk.fit(value));
  if (typeof value === "bigint") return walk.fit(String(value));
  if (!isObject(value)) return JSON.stringify(value) ?? "null";
  if (walk.isInside(value)) return JSON.stringify(CIRCULAR);
  const text = walk.attempt(() => (value instanceof Numeral ? walk.fit(value.digits) : jsonOfObject(value, walk)));
  return text === UNREADABLE ? JSON.stringify(text) : text;
}

function needsBrackets(list: readonly unknown[]): boolean {
  return list instanceof JsonList || list.some((member) => Array.isArray(member) || isA("Date", member));
}

function textOfObject(value: object, walk: Walk): string {
  if (value instanceof Numeral) return value.toString();
  if (isA("Date", value)) return (value as Date).toJSON() ?? "Invalid Date";
  const isList = Array.isArray(value);
  // A Buffer has a `toJSON`, and its text is no list of members.
  if (isTypedArray(value) && !("toJSON" in value)) return walk.into(value, value, String).join();
  if (isList && (value.length > walk.mostMembers || needsBrackets(value))) return jsonText(value, walk);
  const text = toText(value);
  const hidesContents = OBJECT_TAG.test(text) && (isList || isRecord(value) || isA("Set", value));
  return hidesContents ? jsonText(value, walk) : text;
}

/** The value as `String()` gives it, or as JSON where that would hide what it holds. */
export function cellText(value: unknown, walk?: Walk): string {
  if (!isObject(value) && typeof value !== "function") return toText(value);
  const within = walk ?? new Walk();
  return within.attempt(() => textOfObject(value, within));
}

export function quotedIfNeeded(text: string): string {
  return text === "" || /[\s"'=]/.test(text) ? JSON.stringify(text) : text;
}

/** A value as it stands after `key=`. `null`, an object and a list are JSON, which needs no more quotes. */
export function pairText(value: unknown, walk: Walk): string {
  if (typeof value === "string") return quotedIfNeeded(value);
  if (typeof value === "number") return String(value);
  return walk.attempt(() => {
    if (value instanceof Numeral) return value.toString();
    const isJson = value === null || Array.isArray(value) || isRecord(value);
    return isJson ? jsonText(value, walk) : quotedIfNeeded(cellText(value, walk));
  });
}
