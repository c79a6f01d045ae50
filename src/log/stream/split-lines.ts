// Joins the parts of a line that Docker has split. It cuts at 16 KiB, and only the last part ends in a line feed.
import { MAX_LINE_LENGTH } from "../../record/index.js";
import type { Found } from "../loggers/family.js";

/** A part of 16 KiB has more characters than this, whatever its script. */
const FULL_PART_LENGTH = 5000;
/** Shippers such as Fluent Bit drop every line feed. So after this many shorter records, no end is expected. */
const MAX_DOCKER_WAITING_RECORDS = 32;

interface Part {
  readonly found: Found;
  readonly text: string;
  /** stdout and stderr may interleave, and so may containers. */
  readonly source: string;
}

export class SplitLines {
  #held: Part[] = [];
  /** Of the records that have come since nothing was held: their length, and how many were no full parts. */
  #length = 0;
  #shortCount = 0;

  get isHolding(): boolean {
    return this.#held.length > 0;
  }

  /** The records that are ready once this one has come. */
  take(found: Found): Found[] {
    const { fields, prefix } = found.record;
    const { splitsLines, msg } = found.places.family;
    if (!splitsLines) return [...this.release(), found];
    if (!this.isHolding) this.#length = this.#shortCount = 0;
    const part = { found, text: String(fields.get(msg[0]!)), source: prefix + String(fields.get("stream")) };
    this.#held.push(part);
    this.#length += part.text.length;
    if (part.text.length < FULL_PART_LENGTH) this.#shortCount++;
    if (this.#length > MAX_LINE_LENGTH || this.#shortCount > MAX_DOCKER_WAITING_RECORDS) return this.release();
    if (!part.text.endsWith("\n")) return [];

    const parts = this.#held.filter(({ source }) => source === part.source);
    this.#held = this.#held.filter(({ source }) => source !== part.source);
    const first = parts[0]!.found;
    first.record.fields.set(msg[0]!, parts.map(({ text }) => text).join(""));
    return [first];
  }

  /** Gives up on the lines that have not ended. Their parts show as records of their own. */
  release(): Found[] {
    return this.#held.splice(0).map(({ found }) => found);
  }
}
