// Reads JSON with numbers and the order of keys as they were typed. An object is a `Map`, and a number a `Numeral`.
import { excerpt, type Fault } from "../../core/index.js";
import { JsonList, MAX_NESTING, Numeral, TOO_NESTED } from "../../layout/values.js";
import { JsonTokens, type TokenKind } from "./json-tokens.js";
import { MAX_ROW_VALUES, ROW_TOO_LARGE } from "./rows.js";

const LITERALS = new Map<string, unknown>(Object.entries({ true: true, false: false, null: null }));
/** JSON's numbers, and the three that Python writes besides. */
const NUMBER = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|NaN|-?Infinity)$/;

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
}

export class JsonReader extends JsonTokens {
  readonly #onRepeatedKey: ReaderOptions["onRepeatedKey"];
  #depth = 0;
  #valueCount = 0;

  constructor(text: string, { allowsComments = true, onRepeatedKey }: ReaderOptions = {}) {
    super(text, allowsComments);
    this.#onRepeatedKey = onRepeatedKey;
  }

  /** Reads the next value. Of an object, the keys that are not wanted are left without a value. */
  read(isWanted?: (key: string) => boolean): unknown {
    this.#valueCount = 0;
    return this.kind === "{" ? this.#readObject(isWanted) : this.#readValue();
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
    const closer = this.kind === "{" ? "}" : "]";
    if (++this.#depth > MAX_NESTING) this.#fail(TOO_NESTED);
    this.next();
    for (let index = 0; this.kind !== closer; index++) {
      visit(index);
      if (this.kind === ",") this.next();
      else if (this.kind !== closer) this.#expected(`a comma or ${closer}`);
    }
    this.#depth--;
    this.next();
  }

  /** Goes through an object. `visit` must consume the key's value. */
  eachKey(visit: (key: string) => void): void {
    this.eachMember(() => {
      const key = this.stringValue;
      this.#consume("string", "a key in double quotes");
      this.#consume(":", "a colon");
      visit(key);
    });
  }

  #readValue(): unknown {
    if (++this.#valueCount > MAX_ROW_VALUES) this.#fail(ROW_TOO_LARGE);
    if (this.kind === "{") return this.#readObject();
    if (this.kind === "[") return this.#readList();
    if (this.kind !== "string") return this.#readWord();
    const text = this.stringValue;
    this.next();
    return text;
  }

  #readList(): JsonList {
    const list = new JsonList();
    this.eachMember(() => list.push(this.#readValue()));
    return list;
  }

  #readObject(isWanted?: (key: string) => boolean): Map<string, unknown> {
    const members = new Map<string, unknown>();
    this.eachKey((key) => {
      if (this.#onRepeatedKey && members.has(key)) this.#onRepeatedKey(key, this.start);
      if (members.size > MAX_ROW_VALUES) this.#fail(ROW_TOO_LARGE);
      members.set(key, !isWanted || isWanted(key) ? this.#readValue() : this.skip());
    });
    return members;
  }

  #readWord(): unknown {
    const word = this.written;
    const value = NUMBER.test(word) ? new Numeral(word) : LITERALS.get(word);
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

/** The one JSON value that the text holds, or `undefined` if it holds anything else or is past a limit. */
export function tryParseJson(text: string): unknown {
  const reader = new JsonReader(text, { allowsComments: false });
  let value: unknown;
  const fault = faultIn(() => (value = reader.read()));
  return fault || reader.kind !== "end" ? undefined : value;
}
