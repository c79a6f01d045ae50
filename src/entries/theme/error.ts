import { ColError, describeFault, escapeControls, suggest, type Fault } from "../../core/index.js";
import type { Origin } from "./tree.js";

/** One fault of a theme. */
export interface ThemeFault extends ColError {
  /** The entry's dotted name; empty for a fault of the whole theme or file. */
  readonly path: string;
  readonly file?: string;
  /** From 1. */
  readonly line?: number;
  /** From 1. */
  readonly column?: number;
}

/** Every fault of a theme. Its `code` is the first one's. */
export class ThemeError extends ColError {
  static {
    this.prototype.name = "ThemeError";
  }

  readonly errors: readonly ThemeFault[];

  constructor(errors: readonly ThemeFault[]) {
    super(errors[0]?.code ?? "syntax", errors.map(({ message }) => message).join("\n"));
    this.errors = errors;
  }
}

/** What a fault is about. */
export interface Subject {
  readonly path: string;
  /** Its turn in the theme, which orders faults that have no line. */
  readonly order?: number;
  readonly origin?: Origin;
  readonly spec?: string;
}

export interface Position {
  readonly line: number;
  readonly column: number;
  readonly lineText: string;
}

export interface ThemeFile {
  readonly name: string;
  /** Where the character at `offset` of a spec stands, or else where `origin` starts. */
  locate(origin: Origin, spec?: string, offset?: number): Position;
}

// A hint compares a name with all others, so a flood of faults would take quadratic time.
const MAX_HINTS = 100;

/** Collects a theme's faults. */
export class Report {
  readonly #file: ThemeFile | undefined;
  readonly #faults: { error: ThemeFault; order: number }[] = [];
  #hints = 0;

  constructor(file?: ThemeFile) {
    this.#file = file;
  }

  add(fault: Fault, { path, order = 0, origin, spec }: Subject): void {
    const { code, offset, hint } = fault;
    const position = origin && this.#file?.locate(origin, spec, offset);
    const file = position || path === "" ? this.#file?.name : undefined;
    const place = position ? `${file}:${position.line}:${position.column}` : file;
    const title = [escapeControls(place ?? ""), escapeControls(path), fault.title].filter(Boolean).join(": ");
    const message = position
      ? describeFault({ ...fault, title }, position.lineText, position.column - 1)
      : describeFault({ ...fault, title }, spec, offset);
    const location = { path, ...(file && { file }), ...(position && { line: position.line, column: position.column }) };
    this.#faults.push({ error: Object.assign(new ColError(code, message, { spec, offset, hint }), location), order });
  }

  /** For a fault after which there is no reading on. */
  fail(fault: Fault, subject: Subject, cause?: unknown): never {
    this.add(fault, subject);
    throw Object.assign(this.#error(), cause ? { cause } : {});
  }

  throwIfAny(): void {
    if (this.#faults.length > 0) throw this.#error();
  }

  hintFor(name: string, known: () => Iterable<string>): string | undefined {
    return this.#hints++ < MAX_HINTS ? suggest(name, known()) : undefined;
  }

  #error(): ThemeError {
    const inOrder = this.#faults.sort(
      ({ error: one, order }, { error: other, order: otherOrder }) =>
        (one.line ?? 0) - (other.line ?? 0) || (one.column ?? 0) - (other.column ?? 0) || order - otherOrder,
    );
    return new ThemeError(inOrder.map(({ error }) => error));
  }
}
