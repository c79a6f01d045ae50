// From a line to a record, and from a record to its lines of output.
import { plain } from "../../core/index.js";
import { checkFormat, lineWriter, withPieces, type CompiledFormat } from "../../line/index.js";
import { CUT, MAX_LINE_LENGTH, Paths, type JsonObject } from "../../record/index.js";
import { withHarmlessControls } from "./controls.js";
import { normalize, type Naming } from "../loggers/normalize.js";
import { isWholeRecord, placesOf, ROLES, type Places, type Role } from "../loggers/family.js";
import { addBeside } from "../loggers/members.js";
import { LOGFMT_READER } from "../readers/logfmt.js";
import type { LogRecord, RecordReader } from "../readers/reader.js";
import type { LogSettings } from "../settings.js";
import { takeStacks } from "../loggers/stacks.js";
import { thresholdOf } from "../loggers/threshold.js";

const INDENT = "    ";

/** A record whose logger is known. */
export interface Found {
  readonly record: LogRecord;
  readonly places: Places;
}

function hasLineBreak(line: CompiledFormat): boolean {
  return [...withPieces(line)].some(({ format }) => format.includes("\n"));
}

export class RecordPrinter {
  readonly #settings: LogSettings;
  readonly #naming: Naming;
  readonly #isHidden: ReturnType<typeof thresholdOf>;
  readonly #writeLine: ReturnType<typeof lineWriter>;
  readonly #writeStack: ReturnType<typeof lineWriter>;
  readonly #hasOneRow: boolean;

  constructor(settings: LogSettings) {
    const { line, col, width, hidden, least } = settings;
    this.#settings = settings;
    this.#naming = { named: new Paths([...line.fields, ...hidden]), hidden: new Paths(hidden) };
    this.#isHidden = thresholdOf(least, settings);
    this.#writeLine = lineWriter(line, col, { width, hidden, spellsOutKeys: true });
    this.#writeStack = lineWriter(checkFormat(`${INDENT}{stack}`), col);
    this.#hasOneRow = !hasLineBreak(line);
  }

  recognize(record: LogRecord): Found {
    return { record, places: placesOf(record, this.#settings) };
  }

  /** The record that a line ends in, if it does. */
  find(line: string, readers: readonly RecordReader[] = this.#settings.readers): Found | undefined {
    for (const reader of readers) {
      const record = reader.read(line);
      if (!record) continue;
      const found = this.recognize(record);
      const hasRole = !reader.isLikeText || ROLES.some((role) => found.places.keys[role] !== undefined);
      // In `Bad config: {"port":80}` the JSON is part of a message.
      if (record.prefix.trim() ? isWholeRecord(found.places) : hasRole) return found;
    }
    return undefined;
  }

  /**
   * The record's lines, with no last line break, or `undefined` if its level is hidden. `lead` gives the text before it,
   * and is called only if the record shows.
   */
  show({ record, places }: Found, lead: () => string = () => ""): string | undefined {
    const { fields } = record;
    const isHidden = this.#isHidden(record, places);
    if (isHidden && !places.family.wrapsLine) return undefined;
    normalize(record, places, this.#naming);
    const message = fields.get("msg");
    const inner = places.family.wrapsLine && typeof message === "string" ? this.find(message) : undefined;
    if (!inner) return isHidden ? undefined : this.#write(fields, lead());

    // Either level may be the one that matters: systemd gives all that a service prints the same priority.
    const levels = [places.level && isHidden, inner.places.level && this.#isHidden(inner.record, inner.places)];
    if (levels.includes(true) && !levels.includes(false)) return undefined;
    const prefix = withHarmlessControls(plain(inner.record.prefix)).text.replace(/\s/g, " ");
    return this.#write(this.#unwrapped(inner, fields), lead() + prefix);
  }

  /** The line for an object whose logger cannot be told. */
  showAsItIs(given: object): string {
    return this.#writeLine(given, "");
  }

  /** Whether `from: "logfmt"` would make a whole record of a line. */
  looksLikeLogfmt(line: string): boolean {
    const found = line.includes("=") ? this.find(line, [LOGFMT_READER]) : undefined;
    return found !== undefined && found.record.fields.size > 1 && isWholeRecord(found.places);
  }

  /** The inner record, with what only the wrapper has. */
  #unwrapped({ record, places }: Found, wrapper: JsonObject): JsonObject {
    normalize(record, places, this.#naming);
    for (const [key, value] of wrapper) {
      const isRepeat = key === "msg" || (ROLES.includes(key as Role) && record.fields.has(key));
      if (!isRepeat) addBeside(record.fields, key, value);
    }
    return record.fields;
  }

  #write(fields: JsonObject, prefix: string): string {
    // A stack is one of the other fields, so it shows if they do.
    const stacks = this.#settings.line.hasRest ? takeStacks(fields, this.#naming.named) : [];
    let lines = this.#writeLine(fields, prefix);
    // The later lines of a value at the very start of a line would look like records of their own.
    if (this.#hasOneRow && lines.includes("\n") && /\n(?! )/.test(lines)) lines = lines.replaceAll("\n", `\n${INDENT}`);
    for (const stack of stacks) {
      if (lines.length > MAX_LINE_LENGTH) return lines + CUT;
      lines += `\n${this.#writeStack({ stack }, "")}`;
    }
    return lines;
  }
}
