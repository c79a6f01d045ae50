// Unicode's isolates and embeddings, which set the direction of the text between an opener and its closer.
// A cut that drops a closer would turn the rest of the row around.

const BIDI_CONTROL = /[\u202a-\u202e\u2066-\u2069]/g;
const END_OF_EMBEDDING = "\u202c";
const END_OF_ISOLATE = "\u2069";
/** Unicode's algorithm heeds no opener past this depth. */
const HEEDED_DEPTH = 125;

/** The offsets of the openers that are in force somewhere in a text, with the outermost first. */
type Openers = readonly number[];

function closerOf(opener: string): string {
  return opener >= "\u2066" ? END_OF_ISOLATE : END_OF_EMBEDDING;
}

export function hasBidiControls(text: string): boolean {
  return text.search(BIDI_CONTROL) >= 0;
}

/** Follows one line's text from its start to its end. */
export class Directions {
  readonly #text: string;
  readonly #open: number[] = [];
  #offset = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** What is in force at an offset, which may not lie before the last one that was asked for. */
  at(offset: number): Openers {
    for (const { index } of this.#text.slice(this.#offset, offset).matchAll(BIDI_CONTROL))
      this.#follow(this.#offset + index);
    this.#offset = offset;
    return [...this.#open];
  }

  /** The controls that lead from what is in force at one place to what is at another. */
  between(from: Openers, to: Openers): string {
    let shared = 0;
    while (shared < from.length && from[shared] === to[shared]) shared++;
    const closers = from.slice(shared).map((offset) => closerOf(this.#text[offset]!));
    return [...closers.reverse(), ...to.slice(shared).map((offset) => this.#text[offset])].join("");
  }

  #follow(offset: number): void {
    const [control, open] = [this.#text[offset]!, this.#open];
    if (control !== END_OF_ISOLATE && control !== END_OF_EMBEDDING) {
      if (open.length < HEEDED_DEPTH) open.push(offset);
      return;
    }
    // The end of an isolate also ends the embeddings in it. An embedding's end does not reach out of an isolate.
    const index = open.findLastIndex((opener) => closerOf(this.#text[opener]!) === control);
    if (index >= 0 && (control === END_OF_ISOLATE || index === open.length - 1)) open.length = index;
  }
}

/** The closers that the last line of a text lacks. */
export function missingClosers(text: string): string {
  const lastLine = text.slice(text.lastIndexOf("\n") + 1);
  const directions = new Directions(lastLine);
  return directions.between(directions.at(lastLine.length), []);
}
