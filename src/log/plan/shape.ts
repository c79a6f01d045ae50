// Cuts a JSON line into its values, and finds its shape: the sequence of its keys.
//
// The shapes so far form a tree. `{"level":30,"msg":"up"}` leads from the root by `{"level":` and then by `,"msg":`.
// The next line most likely takes the same way, so its keys are only compared, and never read.
import { flatCopy, Memo } from "../../core/index.js";
import { addValueAt, endOf, PLAIN_CHARACTER } from "./values.js";

/** A line with more takes the general path. */
const MAX_SHAPE_KEYS = 64;
const MAX_SHAPE_LINE_LENGTH = 16_384;

const FIRST_LEAD = new RegExp(`\\{"${PLAIN_CHARACTER}*": ?`, "y");
const NEXT_LEAD = new RegExp(`, ?"${PLAIN_CHARACTER}*": ?`, "y");
const LINE_END = /\}\r?\n?$/y;

export class Shape {
  readonly keys: readonly string[];
  /** The text before the last key's value, such as `,"msg":`. */
  readonly lead: string;
  readonly #longer = new Memo<string, Shape>();
  #latest: Shape | undefined;

  constructor(keys: readonly string[] = [], lead = "") {
    this.keys = keys;
    this.lead = lead;
  }

  /** The shape with one more key. A new one is kept for the next line, so keys that never come again cost little. */
  longerAt(line: string, start: number): Shape | undefined {
    if (this.#latest && line.startsWith(this.#latest.lead, start)) return this.#latest;
    const pattern = start === 0 ? FIRST_LEAD : NEXT_LEAD;
    const end = endOf(pattern, line, start);
    if (end < 0 || this.keys.length === MAX_SHAPE_KEYS) return undefined;
    this.#latest = this.#longer.get(line.slice(start, end));
    if (this.#latest) return this.#latest;
    const lead = flatCopy(line.slice(start, end));
    this.#longer.keep(lead, new Shape([...this.keys, lead.split('"')[1]!], lead), lead.length + this.keys.length);
    return undefined;
  }
}

/** Gives a line's shape and adds its values to the list, if the line is one JSON object of a known shape. */
export function shapeOf(line: string, root: Shape, values: unknown[]): Shape | undefined {
  if (line.length > MAX_SHAPE_LINE_LENGTH) return undefined;
  let shape: Shape | undefined = root;
  let at = 0;
  while (line[at] !== "}") {
    shape = shape.longerAt(line, at);
    if (!shape) return undefined;
    at = addValueAt(line, at + shape.lead.length, values);
    if (at < 0) return undefined;
  }
  return at > 0 && endOf(LINE_END, line, at) > 0 ? shape : undefined;
}
