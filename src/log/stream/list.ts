// Finds the records of a JSON list that spans lines, as `jq --slurp` and log4j2 write it.

/** What to do with the lines. Each method gives their output. */
export interface ListTaker {
  /** Gives `undefined` if the JSON is no record. */
  member(json: string): string | undefined;
  other(line: string): string;
}

/** A list that does not end so soon is passed on as text. */
const MAX_LISTED_RECORD_LINES = 10_000;
const MAX_LISTED_RECORD_LENGTH = 2 ** 24;

function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

export class ListReader {
  readonly #taker: ListTaker;
  /** In `opened`, no member has shown yet whether this is a list of records. */
  #state: "outside" | "opened" | "inside" = "outside";
  /** The line `[`, while the state is `opened`. */
  #opening: string[] = [];
  /** The lines of the member so far. */
  #member: string[] = [];
  #memberLength = 0;

  constructor(taker: ListTaker) {
    this.#taker = taker;
  }

  get isReading(): boolean {
    return this.#state !== "outside";
  }

  /** The output for a line, with that of any earlier lines that it settles. */
  take(line: string): string {
    if (this.#state === "outside") return line.startsWith("[") ? this.#open(line) : this.#taker.other(line);
    const text = line.trim();
    const first = this.#member[0];
    if (first === undefined && this.#state === "inside" && (text === "]" || text === ",")) {
      if (text === "]") this.#state = "outside";
      return "";
    }
    this.#member.push(line);
    this.#memberLength += line.length;
    const goesOn = first === undefined ? text === "{" : indentOf(line) > indentOf(first);
    if (!goesOn) return this.#endMember();
    return this.#member.length > MAX_LISTED_RECORD_LINES || this.#memberLength > MAX_LISTED_RECORD_LENGTH
      ? this.release()
      : "";
  }

  /** Passes on what is held, as lines of their own. */
  release(): string {
    const lines = [...this.#opening, ...this.#member];
    this.#moveOn("outside");
    return lines.map((line) => this.#taker.other(line)).join("");
  }

  #open(line: string): string {
    const text = line.trimEnd();
    if (text !== "[" && !(text.startsWith("[{") && text.endsWith("},"))) return this.#taker.other(line);
    this.#state = "opened";
    this.#opening = [line];
    return text === "[" ? "" : this.#settle(text.slice(1));
  }

  #endMember(): string {
    return this.#settle(this.#member.join("").trim());
  }

  #settle(member: string): string {
    const shown = this.#taker.member(member.replace(/^,\s*/, "").replace(/[,\]]$/, ""));
    if (shown === undefined) return this.release();
    this.#moveOn(member.endsWith("]") ? "outside" : "inside");
    return shown;
  }

  #moveOn(state: "outside" | "inside"): void {
    this.#state = state;
    this.#opening = [];
    this.#member = [];
    this.#memberLength = 0;
  }
}
