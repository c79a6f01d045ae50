// From a line to a record, and from a record to its lines of output.
import { displayOf, ellipsisOf, plain } from "../../core/index.js";
import { checkFormat, lineWriter, withPieces, writtenParts, type CompiledFormat } from "../../line/index.js";
import { MAX_LINE_LENGTH, Paths, type JsonObject, type Pair } from "../../record/index.js";
import { withHarmlessControls } from "./controls.js";
import { normalize, wrappedLine, type Naming } from "../loggers/normalize.js";
import { isWholeRecord, placesOf, ROLES, type Found, type Role } from "../loggers/family.js";
import { addBeside, valueAt } from "../loggers/members.js";
import { Planner } from "../plan/planner.js";
import { LOGFMT_READER } from "../readers/logfmt.js";
import type { LogRecord, RecordReader } from "../readers/reader.js";
import type { LogSettings } from "../settings.js";
import { takeStacks } from "../loggers/stacks.js";
import { Threshold } from "../loggers/threshold.js";

const INDENT = "    ";

function hasLineBreak(line: CompiledFormat): boolean {
  return [...withPieces(line)].some(({ format }) => format.includes("\n"));
}

function filtersOthers(line: CompiledFormat): boolean {
  const parts = [...withPieces(line)].flatMap((each) => writtenParts(each.parts));
  return parts.some((part) => part.kind === "rest" && part.filters.length > 0);
}

export class RecordPrinter {
  readonly #settings: LogSettings;
  readonly #naming: Naming;
  /** The stacks that the format shows itself, or that must not show. */
  readonly #keptInPlace: Paths;
  readonly #threshold: Threshold;
  readonly #planner: Planner;
  readonly #writeLine: ReturnType<typeof lineWriter>;
  readonly #writeStack: ReturnType<typeof lineWriter>;
  readonly #hasOneRow: boolean;

  constructor(settings: LogSettings) {
    const { line, col, width, hidden, least } = settings;
    this.#settings = settings;
    const ellipsis = (): string => ellipsisOf(displayOf(col));
    this.#naming = { named: new Paths([...line.fields, ...hidden]), hidden: new Paths([], hidden), ellipsis };
    this.#keptInPlace = new Paths(line.fields, [...line.omitted, ...hidden]);
    this.#threshold = new Threshold(least, settings);
    this.#planner = new Planner({
      conventions: settings,
      naming: this.#naming,
      threshold: this.#threshold,
      leftOut: this.#keptInPlace,
      filtersOthers: filtersOthers(line),
    });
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
  show(found: Found, lead: () => string = () => ""): string | undefined {
    const { record, places } = found;
    const { fields } = record;
    const inner = this.#wrappedIn(found);
    if (this.#threshold.hides(inner ? [found, inner] : [found])) return undefined;
    normalize(record, places, this.#naming);
    if (!inner) return this.#write(fields, lead());
    const prefix = withHarmlessControls(plain(inner.record.prefix), this.#naming.ellipsis()).text.replace(/\s/g, " ");
    return this.#write(this.#unwrapped(inner, fields), lead() + prefix);
  }

  /** The output for a line whose record has a plan. It is empty if the record is hidden. */
  showPlanned(line: string): string | undefined {
    const record = this.#planner.recordOf(line);
    if (typeof record !== "string") return `${this.#line(record.fields, "", record.others)}\n`;
    return record === "hidden" ? "" : undefined;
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

  /** The record that the message is, in a log of Docker or journald. */
  #wrappedIn({ record, places: { family, keys } }: Found): Found | undefined {
    const line = family.wrapsLine && keys.msg !== undefined && wrappedLine(valueAt(record.fields, keys.msg));
    return typeof line === "string" ? this.find(line) : undefined;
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
    const stacks = this.#settings.line.hasRest ? takeStacks(fields, this.#keptInPlace) : [];
    let lines = this.#line(fields, prefix);
    for (const stack of stacks) {
      if (lines.length > MAX_LINE_LENGTH) return lines + this.#naming.ellipsis();
      lines += `\n${this.#writeStack({ stack }, "")}`;
    }
    return lines;
  }

  #line(fields: ReadonlyMap<string, unknown>, prefix: string, others?: Pair[]): string {
    this.#settings.onRecord?.(fields);
    const lines = this.#writeLine(fields, prefix, others);
    // The later lines of a value at the very start of a line would look like records of their own.
    const needsIndent = this.#hasOneRow && lines.includes("\n") && /\n(?! )/.test(lines);
    return needsIndent ? lines.replaceAll("\n", `\n${INDENT}`) : lines;
  }
}
