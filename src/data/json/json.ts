// Reads JSON with numbers and the order of keys as they were typed. An object is a `JsonObject`, and a number a `Numeral`.
import { excerpt, Joiner, limitFault, withThousands, type Fault } from "../../core/index.js";
import {
  JsonList,
  JsonObject,
  jsonText,
  MAX_VALUE_DEPTH,
  Numeral,
  TOO_NESTED,
  Walk,
  type Paths,
} from "../../record/index.js";
import { JsonTokens, type TokenKind } from "./tokens.js";

/** The values of one row that are kept apart, and not as text. In `fields`, each becomes a line. */
const MAX_JSON_VALUES = 900_000;
/** Of those values. An object takes several times the memory of a number. */
const MAX_JSON_OBJECTS = 400_000;
const TOO_MANY_VALUES = limitFault("A row holds too many values", withThousands(MAX_JSON_VALUES));
const TOO_MANY_OBJECTS = limitFault("A row holds too many objects", withThousands(MAX_JSON_OBJECTS));
const MAX_JSON_KEYS = 3_000_000;
const TOO_MANY_KEYS = limitFault("An object has too many keys", withThousands(MAX_JSON_KEYS));

const LITERALS = new Map<string, unknown>(Object.entries({ true: true, false: false, null: null }));
/** JSON's numbers, and the three that Python writes besides. */
const NUMBER = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|NaN|-?Infinity)$/;

/** The number or the literal that a word spells, if it does. */
export function wordValue(word: string): unknown {
  return NUMBER.test(word) ? new Numeral(word) : LITERALS.get(word);
}

/** What the reader throws. It is no `Error`, since a stack trace for each plain line of a log would be slow. */
export class JsonFault {
  readonly fault: Fault;
  readonly offset: number;

  constructor(fault: Fault, offset: number) {
    this.fault = fault;
    this.offset = offset;
  }
}

interface ReaderOptions {
  /** By default it does. */
  readonly allowsComments?: boolean;
  readonly onRepeatedKey?: (key: string, offset: number) => void;
  /** Gets each later value of a key, and the object keeps the first. By default the last wins. */
  readonly takeRepeat?: (owner: JsonObject, key: string, value: unknown) => void;
  /** Nested values of these kinds are given as JSON text, which takes a small part of the memory. */
  readonly keptAsText?: readonly TokenKind[];
}

export class JsonReader extends JsonTokens {
  readonly #onRepeatedKey: ReaderOptions["onRepeatedKey"];
  readonly #takeRepeat: ReaderOptions["takeRepeat"];
  readonly #keptAsText: ReaderOptions["keptAsText"];
  #depth = 0;
  #valueCount = 0;
  #objectCount = 0;

  constructor(text: string, { allowsComments = true, onRepeatedKey, takeRepeat, keptAsText }: ReaderOptions = {}) {
    super(text, allowsComments);
    this.#onRepeatedKey = onRepeatedKey;
    this.#takeRepeat = takeRepeat;
    this.#keptAsText = keptAsText;
  }

  /** Reads the next value. Of an object, the keys that no wanted path reaches are left without a value. */
  read(wanted?: Paths): unknown {
    this.#valueCount = this.#objectCount = 0;
    if (this.kind !== "{") return this.#readValue();
    return this.#readObject(wanted && ((key) => (wanted.reaches(key) ? this.#readValue() : this.skip())));
  }

  /** Checks the next value, and builds nothing. */
  readonly skip = (): void => {
    if (this.kind === "{") this.eachKey(this.skip);
    else if (this.kind === "[") this.eachMember(this.skip);
    else if (this.kind === "string") this.next();
    else this.#readWord();
  };

  /** Goes through a list. `visit` must consume one value. */
  eachMember(visit: (index: number) => void): void {
    const closer = this.#enter();
    for (let index = 0; this.kind !== closer; index++) {
      visit(index);
      this.#endMember(closer);
    }
    this.#leave();
  }

  /** Goes through an object. `visit` must consume the key's value. */
  eachKey(visit: (key: string) => void): void {
    this.eachMember(() => visit(this.#readKey()));
  }

  /** Steps into a list or an object, and gives the mark that closes it. */
  #enter(): TokenKind {
    const closer = this.kind === "{" ? "}" : "]";
    if (++this.#depth > MAX_VALUE_DEPTH) this.#fail(TOO_NESTED);
    this.next();
    return closer;
  }

  #endMember(closer: TokenKind): void {
    if (this.kind === ",") this.next();
    else if (this.kind !== closer) this.#expected(`a comma or ${closer}`);
  }

  #leave(): void {
    this.#depth--;
    this.next();
  }

  #readKey(): string {
    const key = this.stringValue;
    this.#consume("string", "a key in double quotes");
    this.#consume(":", "a colon");
    return key;
  }

  #readValue(): unknown {
    if (++this.#valueCount > MAX_JSON_VALUES) this.#fail(TOO_MANY_VALUES);
    if (this.#depth > 0 && this.#keptAsText?.includes(this.kind)) return this.#readText();
    if (this.kind !== "{") return this.kind === "[" ? this.#readList() : this.#readScalar();
    if (++this.#objectCount > MAX_JSON_OBJECTS) this.#fail(TOO_MANY_OBJECTS);
    return this.#readObject();
  }

  #readList(): JsonList {
    const list = new JsonList();
    this.eachMember(() => list.push(this.#readValue()));
    return list;
  }

  #readObject(readMember?: (key: string) => unknown): JsonObject {
    const members = new JsonObject();
    const closer = this.#enter();
    while (this.kind !== closer) {
      const key = this.#readKey();
      const isRepeat = members.has(key);
      if (isRepeat) this.#onRepeatedKey?.(key, this.start);
      if (members.size === MAX_JSON_KEYS) this.#fail(TOO_MANY_KEYS);
      const value = readMember ? readMember(key) : this.#readValue();
      if (isRepeat && this.#takeRepeat) this.#takeRepeat(members, key, value);
      else members.set(key, value);
      this.#endMember(closer);
    }
    this.#leave();
    return members;
  }

  /** What `jsonText` would make of the next value: `[1, "\u0061",]` gives `[1,"a"]`. */
  #readText(): string {
    const { kind } = this;
    if (kind !== "{" && kind !== "[") return jsonText(this.#readScalar(), new Walk());
    const members = new Joiner();
    let count = 0;
    const add = (text: string): void => members.add(count++ > 0 ? `,${text}` : text);
    if (kind === "[") this.eachMember(() => add(this.#readText()));
    else for (const [key, text] of this.#readObject(() => this.#readText())) add(`${JSON.stringify(key)}:${text}`);
    return [kind, members.take(), kind === "[" ? "]" : "}"].join("");
  }

  #readScalar(): unknown {
    if (this.kind !== "string") return this.#readWord();
    const text = this.stringValue;
    this.next();
    return text;
  }

  #readWord(): unknown {
    const value = wordValue(this.written);
    if (value === undefined) this.#expected("a value");
    this.next();
    return value;
  }

  #consume(kind: TokenKind, what: string): void {
    if (this.kind !== kind) this.#expected(what);
    this.next();
  }

  #expected(what: string): never {
    if (this.kind === "broken") this.#fail({ code: "syntax", title: `Invalid JSON: ${excerpt(this.written)}` });
    const found = this.kind === "end" ? "the end of the file; is it cut off?" : excerpt(this.written);
    const advice = "If the input is not JSON, say what it is with --from";
    return this.#fail({ code: "syntax", title: `Invalid JSON: expected ${what}, not ${found}`, advice });
  }

  #fail(fault: Fault): never {
    throw new JsonFault(fault, this.kind === "end" ? this.previousEnd : this.start);
  }
}

/** Runs `read`, and gives the fault in the JSON if it meets one. */
export function faultIn(read: () => void): JsonFault | undefined {
  try {
    read();
    return undefined;
  } catch (error) {
    if (error instanceof JsonFault) return error;
    throw error;
  }
}

export function tryParseJson(text: string): unknown {
  return onlyValue(new JsonReader(text, { allowsComments: false }));
}

/** The one JSON value that the reader's text holds, or `undefined` if it holds anything else or is past a limit. */
export function onlyValue(reader: JsonReader): unknown {
  let value: unknown;
  const fault = faultIn(() => (value = reader.read()));
  return fault || reader.kind !== "end" ? undefined : value;
}
