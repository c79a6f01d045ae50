// Joins the parts of a line that Docker has split. It cuts at 16 KiB, and only the last part ends in a line feed.
import { encodeUtf8 } from "../../text/index.js";
import type { Found } from "../loggers/family.js";
import { JSON_READER, jsonStart } from "../readers/json.js";

/** A cut inside a character moves up to three bytes. */
const FULL_PART_BYTES = 16 * 1024 - 3;
/** A line of 64 MiB has so many. */
const MAX_DOCKER_PARTS = 4096;

function textOf({ record, places }: Found): string {
  return String(record.fields.get(places.family.msg[0]!));
}

function isFull(text: string): boolean {
  return text.length * 3 >= FULL_PART_BYTES && encodeUtf8(text).length >= FULL_PART_BYTES;
}

/** Shippers such as Fluent Bit drop every line's line feed, so its absence alone proves nothing. */
function mayBeCut(text: string, first: Found | undefined): boolean {
  if (isFull(text)) return true;
  return first ? !isFull(textOf(first)) : jsonStart(text) === 0 && !JSON_READER.read(text);
}

export class SplitLines {
  /** The parts so far, by their source. stdout and stderr may interleave. */
  readonly #held = new Map<string, Found[]>();
  #count = 0;

  get isHolding(): boolean {
    return this.#count > 0;
  }

  /** The records that are ready once this one has come. */
  take(found: Found): Found[] {
    const { record, places } = found;
    if (!places.family.splitsLines) return [...this.release(), found];
    const source = `${record.prefix}${String(record.fields.get("stream"))}`;
    const parts = this.#held.get(source) ?? [];
    const text = textOf(found);
    if (text.endsWith("\n")) return [this.#joined(source, [...parts, found])];
    if (this.#count >= MAX_DOCKER_PARTS || !mayBeCut(text, parts[0])) return [...this.release(), found];
    this.#held.set(source, parts);
    parts.push(found);
    this.#count++;
    return [];
  }

  /** Gives up on the lines that have not ended. Their parts show as records of their own. */
  release(): Found[] {
    const parts = [...this.#held.values()].flat();
    this.#held.clear();
    this.#count = 0;
    return parts;
  }

  #joined(source: string, parts: Found[]): Found {
    const first = parts[0]!;
    first.record.fields.set(first.places.family.msg[0]!, parts.map(textOf).join(""));
    this.#held.delete(source);
    this.#count -= parts.length - 1;
    return first;
  }
}
