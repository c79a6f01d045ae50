// Collects the faults of all of a theme's layers, and words them.
import {
  ColError,
  describeFault,
  escapeControls,
  messageOf,
  messageStyle,
  suggest,
  withLines,
  type Fault,
} from "../core/index.js";
import { textWidth } from "../text/index.js";
import { ThemeError, type ThemeFault } from "./error.js";
import type { Origin } from "./layers/tree.js";

export interface FilePosition {
  readonly line: number;
  readonly column: number;
  readonly lineText: string;
}

export interface ThemeFile {
  /** Empty for overrides that have no name. */
  readonly name: string;
  /** Its position among the layers. */
  readonly order: number;
  /** Where the character at `offset` of a spec stands, or else where `origin` starts. */
  locate?(origin: Origin, spec?: string, offset?: number): FilePosition;
  /** A warning about what follows a value, such as a comment that looks like a colour. */
  doubtAfter?(origin: Origin): { fault: Fault; origin: Origin } | undefined;
}

/** What a fault is about. */
export interface Subject {
  readonly path: string;
  readonly file?: ThemeFile;
  /** The entry's position in the theme, which orders faults that have no line. */
  readonly order?: number;
  readonly origin?: Origin;
  readonly spec?: string;
}

export type Finding = readonly [Fault, Subject];

const MAX_FAULTS = 100;
// A hint compares a name with all others, so a flood of faults would take quadratic time.
const MAX_HINTS = 100;
const MAX_SHOWN_PATH = 200;

/** Thrown for a fault that makes the rest of a layer unreadable, such as broken YAML. */
export class Unreadable extends Error {
  readonly finding: Finding;

  constructor(fault: Fault, subject: Partial<Subject> = {}, cause?: unknown) {
    super(fault.title, { cause });
    this.finding = [fault, { path: "", ...subject }];
  }
}

function toThemeFault([fault, { path, file: source, origin, spec }]: Finding): ThemeFault {
  const { code, offset, hint } = fault;
  const position = origin && source?.locate?.(origin, spec, offset);
  const file = source?.name;
  const place = position ? `${file}:${position.line}:${position.column}` : file;
  const shownPath = path.length > MAX_SHOWN_PATH ? `${path.slice(0, MAX_SHOWN_PATH)}${messageStyle.ellipsis()}` : path;
  const title = [escapeControls(place ?? ""), escapeControls(shownPath), fault.title].filter(Boolean).join(": ");
  const lines = position
    ? describeFault({ ...fault, title }, position.lineText, position.column - 1, textWidth)
    : describeFault({ ...fault, title }, spec, offset, textWidth);
  const location = { path, ...(file && { file }), ...(position && { line: position.line, column: position.column }) };
  return withLines(Object.assign(new ColError(code, messageOf(lines), { spec, offset, hint }), location), lines);
}

function inWrittenOrder([, one]: Finding, [, other]: Finding): number {
  const difference = (key: (subject: Subject) => number | undefined): number => (key(one) ?? -1) - (key(other) ?? -1);
  return (
    difference(({ file }) => file?.order) ||
    difference(({ origin }) => origin?.start) ||
    difference(({ order }) => order)
  );
}

export class Report {
  readonly #findings: Finding[] = [];
  #cause: unknown;
  #hints = 0;

  add(fault: Fault, subject: Subject): void {
    this.#findings.push([fault, subject]);
  }

  /** What `read` gives, or `undefined` if its layer proves unreadable. */
  attempt<Result>(file: ThemeFile | undefined, read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      const [fault, subject] = error.finding;
      this.add(fault, { file, ...subject });
      this.#cause ??= error.cause;
      return undefined;
    }
  }

  hintFor(name: string, known: () => Iterable<string>): string | undefined {
    return this.#hints++ < MAX_HINTS ? suggest(name, known()) : undefined;
  }

  /** How many faults `error` leaves out. */
  get unlisted(): number {
    return Math.max(0, this.#findings.length - MAX_FAULTS);
  }

  error(): ThemeError | undefined {
    const faults = this.#findings.sort(inWrittenOrder).slice(0, MAX_FAULTS).map(toThemeFault);
    if (faults.length === 0) return undefined;
    const error = new ThemeError(faults, this.unlisted);
    return this.#cause ? Object.assign(error, { cause: this.#cause }) : error;
  }
}
