// Takes the stack traces out of a record, so that they can follow it on lines of their own.
import { CIRCULAR, isRecord, JsonObject, MAX_VALUE_DEPTH, numberOf, Numeral, type Paths } from "../../record/index.js";
import { isObject } from "../../text/index.js";
import { errorFields, isError } from "../readers/errors.js";
import { frameLines } from "./frames.js";
import { STACK_KEYS } from "./table.js";
import { ownCopy } from "./members.js";

const NAME_KEYS = ["name", "type", "class"];
/** What an error object repeats of its stack's first line. */
const HEADING_KEYS = [...NAME_KEYS, "message", "localizedMessage"];
/** log4j2 counts here the frames that a cause shares with the error around it. */
const SHARED_FRAMES = "commonElementCount";
const LABELS = new Map([
  ["cause", "Caused by: "],
  ["previous", "Caused by: "],
  ["suppressed", "Suppressed: "],
]);
/** An app's objects may share their members, and so have no end in sight. The search stops after this many. */
const MAX_STACK_SEARCH_VALUES = 100_000;

/** Frames under the first line of their error, such as `java.io.IOException: full`. */
function withHeading(frames: string[], error: JsonObject): string {
  const name = error.get(NAME_KEYS.find((key) => error.has(key))!);
  const heading = [name, error.get("message")].filter((text) => text && typeof text === "string").join(": ");
  const shared = numberOf(error.get(SHARED_FRAMES));
  error.delete(SHARED_FRAMES);
  return [heading, ...frames, ...(shared ? [`... ${shared} more`] : [])].join("\n    ");
}

/** One search of one record. It copies each object that it takes from, so an app's own are never changed. */
class StackSearch {
  readonly stacks: string[] = [];
  readonly #ancestors = new Set<unknown>();
  #searched = 0;

  /** Takes the stacks out of an object's members. Those that `named` leads to stay. */
  takeInside(owner: JsonObject, named: Paths | undefined): boolean {
    const countBefore = this.stacks.length;
    for (const [key, value] of owner) {
      if (!isObject(value) || value instanceof Numeral || named?.endsAt(key)) continue;
      const inside = named?.inside(key);
      // `*.cookie` leads into every member, but to nothing in a list.
      const missesList = Array.isArray(value) && !named?.namesInside(key) && !inside?.takesAnyKey;
      const rest = this.#without(value, missesList ? undefined : inside, LABELS.get(key) ?? "");
      if (rest === undefined) owner.delete(key);
      else if (rest !== value) owner.set(key, rest);
    }
    return this.stacks.length > countBefore;
  }

  /** Takes an object's own stacks. Text of one line is an ordinary field. */
  takeOwn(owner: JsonObject, named: Paths | undefined, kind: "record" | "member", label = ""): boolean {
    const countBefore = this.stacks.length;
    for (const key of owner.keys()) {
      if (!STACK_KEYS.has(key) || named?.endsAt(key) || named?.namesInside(key)) continue;
      const value = owner.get(key);
      const isText = typeof value === "string" && value.includes("\n");
      const isInError = kind !== "record" && owner.has("message");
      const frames = frameLines(value, isInError);
      // An exception may have a name and no message.
      const hasHeading = kind !== "record" && HEADING_KEYS.some((each) => owner.has(each));
      const stack = isText ? value : frames && (hasHeading ? withHeading(frames, owner) : frames.join("\n"));
      if (stack === undefined) continue;
      owner.delete(key);
      this.stacks.push(label + stack);
      for (const repeat of kind === "record" ? [] : HEADING_KEYS) {
        const text = owner.get(repeat);
        if (typeof text === "string" && stack.includes(text) && !named?.endsAt(repeat)) owner.delete(repeat);
      }
    }
    return this.stacks.length > countBefore;
  }

  /** The value without its stacks, or `undefined` if it held nothing else. */
  #without(value: unknown, named: Paths | undefined, label: string): unknown {
    if (!isObject(value) || value instanceof Numeral) return value;
    if (this.#ancestors.has(value)) return isError(value) ? CIRCULAR : value;
    if (this.#ancestors.size >= MAX_VALUE_DEPTH || this.#searched > MAX_STACK_SEARCH_VALUES) return value;
    this.#ancestors.add(value);
    try {
      return Array.isArray(value) ? this.#listWithout(value, named, label) : this.#objectWithout(value, named, label);
    } catch {
      // A getter or a proxy has thrown. The line shows such a value as unreadable.
      return value;
    } finally {
      this.#ancestors.delete(value);
    }
  }

  #listWithout(list: unknown[], named: Paths | undefined, label: string): unknown {
    // A path into a list counts its members, so they must keep their places.
    if (named || list.length > MAX_STACK_SEARCH_VALUES) return list;
    this.#searched += list.length;
    const countBefore = this.stacks.length;
    const rest = list.map((member) => this.#without(member, undefined, label));
    if (this.stacks.length === countBefore) return list;
    const kept = rest.filter((member) => member !== undefined);
    return kept.length > 0 ? kept : undefined;
  }

  #objectWithout(value: object, named: Paths | undefined, label: string): unknown {
    const isReal = !(value instanceof JsonObject) && isError(value);
    if (!(value instanceof JsonObject) && !isReal && (!isRecord(value) || "toJSON" in value)) return value;
    const members = isReal ? errorFields(value) : ownCopy(value);
    this.#searched += members.size + 1;
    const hadOwn = this.takeOwn(members, named, "member", label);
    if (!this.takeInside(members, named) && !hadOwn) return value;
    return members.size > 0 ? members : undefined;
  }
}

/** Most records are flat and have no stack, so they skip the search. */
function mayHoldStack(record: JsonObject): boolean {
  let mayHold = false;
  record.forEach((value, key) => (mayHold ||= isObject(value) ? !(value instanceof Numeral) : STACK_KEYS.has(key)));
  return mayHold;
}

/** winston's handler of crashes writes one stack in the message, under `stack`, and in the error. It stays once. */
function withoutCopies(stacks: string[], record: JsonObject): string[] {
  const [first = "", ...others] = stacks;
  const message = record.get("msg");
  const ending = `\n${first.trimEnd()}`;
  if (stacks.length === 0 || typeof message !== "string" || !message.endsWith(ending)) return stacks;
  record.set("msg", message.slice(0, -ending.length));
  return [first, ...others.filter((stack) => stack !== first)];
}

/** Removes the stack traces from a record and from the errors in it, and gives them. Those that are named stay. */
export function takeStacks(record: JsonObject, named: Paths): string[] {
  if (!mayHoldStack(record)) return [];
  const search = new StackSearch();
  search.takeOwn(record, named, "record");
  search.takeInside(record, named);
  return withoutCopies(search.stacks, record);
}
