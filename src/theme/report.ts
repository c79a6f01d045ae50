// Collects the faults of all of a theme's layers, and words them.
import {
  ColError,
  describeFault,
  escapeControls,
  excerpt,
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
  /** Whether it has been read from the disk. */
  readonly isOnDisk?: boolean;
  /** Whether a stranger may have chosen it, so that it may be no theme at all, and may hold secrets. */
  readonly isGuarded?: boolean;
  /** Where the character at `offset` of a spec stands, or else where `origin` starts. */
  locate?(origin: Origin, spec?: string, offset?: number): FilePosition;
  /** A warning about what follows a value, such as a comment that looks like a colour. */
  doubtAfter?(origin: Origin): { fault: Fault; origin: Origin } | undefined;
}

/** What a fault is about. */
export interface Subject {
  readonly path: string;
  readonly shownPath?: string | undefined;
  /** The sections that it lies in, such as `$light.`. */
  readonly section?: string;
  readonly file?: ThemeFile;
  /** The entry's position in the theme, which orders faults that have no line. */
  readonly order?: number;
  readonly origin?: Origin;
  readonly spec?: string;
  /** Whether a message must not show its line. */
  readonly isUnquoted?: boolean;
}

export type Finding = readonly [Fault, Subject];

const MAX_LISTED_FAULTS = 100;
// A hint compares a name with all others, so a flood of faults would take quadratic time.
const MAX_HINTED_FAULTS = 100;
const MAX_SHOWN_PATH_LENGTH = 200;

/** Thrown for a fault that makes the rest of a layer unreadable, such as broken YAML. */
export class Unreadable extends Error {
  readonly finding: Finding;

  constructor(fault: Fault, subject: Partial<Subject> = {}, cause?: unknown) {
    super(fault.title, { cause });
    this.finding = [fault, { path: "", ...subject }];
  }
}

function toThemeFault([fault, subject]: Finding): ThemeFault {
  const { file: source, origin, spec, section = "", isUnquoted } = subject;
  const path = subject.path ? section + (subject.shownPath ?? subject.path) : section.slice(0, -1);
  const { code, offset, hint } = fault;
  const position = origin && source?.locate?.(origin, spec, offset);
  const file = source?.name;
  const place = position ? `${file}:${position.line}:${position.column}` : file;
  const shortPath =
    path.length > MAX_SHOWN_PATH_LENGTH ? `${path.slice(0, MAX_SHOWN_PATH_LENGTH)}${messageStyle.ellipsis()}` : path;
  const title = [escapeControls(place ?? ""), escapeControls(shortPath), fault.title].filter(Boolean).join(": ");
  const lines =
    position && !isUnquoted
      ? describeFault({ ...fault, title }, position.lineText, position.column - 1, textWidth)
      : describeFault({ ...fault, title }, spec, offset, textWidth);
  const location = { path, ...(file && { file }), ...(position && { line: position.line, column: position.column }) };
  return withLines(Object.assign(new ColError(code, messageOf(lines), { spec, offset, hint }), location), lines);
}

function inWrittenOrder([, one]: Finding, [, other]: Finding): number {
  const difference = (key: (subject: Subject) => number | undefined): number => (key(one) ?? -1) - (key(other) ?? -1);
  const name = ({ file }: Subject): string => file?.name ?? "";
  return (
    difference(({ file }) => file?.order) ||
    // The files that a layer extends have its order.
    Number(name(one) > name(other)) - Number(name(one) < name(other)) ||
    difference(({ origin }) => origin?.start) ||
    difference(({ order }) => order)
  );
}

const firstKeyOf = (path: string): string => path.split(".", 1)[0]!;

/** All that is said of a file that may be no theme. */
function withheld([{ code }, { file, origin }]: Finding): Finding {
  const title = "This file is no theme, or it has a fault here";
  const advice =
    "Its text is not shown, since another file leads to it. If it is a theme, load it directly, or run colfmt check --defaults on it";
  return [
    { code, title, advice },
    { path: "", file, origin, isUnquoted: true },
  ];
}

export class Report {
  /** What loads, but is most likely a slip. */
  readonly warnings: Finding[] = [];
  /** By their places and titles, since an entry is checked in each variant, and a file each time that it is extended. */
  readonly #findings = new Map<string, Finding>();
  /** For each guarded file, the keys at its top that a theme would have. */
  readonly #themedKeys = new Map<ThemeFile, ReadonlySet<string>>();
  /** For each guarded file that may be no theme, the first fault that says so. */
  readonly #oddFindings = new Map<string | undefined, Finding>();
  #cause: unknown;
  #hints = 0;
  #lists = 0;

  add(fault: Fault, subject: Subject): void {
    const { file, origin, order, path, section } = subject;
    const shortPath = path.slice(-MAX_SHOWN_PATH_LENGTH);
    const key = [file?.order, file?.name, origin?.start ?? order, shortPath, fault.offset, fault.title].join("\0");
    if (!this.#findings.has(key)) this.#findings.set(key, [fault, subject]);
    if (!file?.isGuarded || !this.mayQuote(file)) return;
    const isNearMiss = fault.code === "unknown_code" && fault.hint !== undefined;
    if (!isNearMiss && !this.#themedKeys.get(file)?.has(firstKeyOf(section || path)))
      this.#oddFindings.set(file.name, [fault, subject]);
  }

  /** Notes the keys at the top of a guarded file that a theme would have. */
  vouchFor(file: ThemeFile, keys: readonly string[]): void {
    this.#themedKeys.set(file, new Set([...(this.#themedKeys.get(file) ?? []), ...keys.map(firstKeyOf)]));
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
    return this.#hints++ < MAX_HINTED_FAULTS ? suggest(name, known()) : undefined;
  }

  /** All of some names, for a fault's advice. */
  listFor(known: () => Iterable<string>): string {
    return this.#lists++ < MAX_HINTED_FAULTS ? Array.from(known(), excerpt).join(", ") : messageStyle.ellipsis();
  }

  get hasFaults(): boolean {
    return this.#findings.size > 0;
  }

  /** Whether a file is a theme. A guarded one is if each fault of it is a near miss, or lies under a theme's key. */
  mayQuote(file: ThemeFile | undefined): boolean {
    return !this.#oddFindings.has(file?.name);
  }

  /** In written order. */
  findings(): Finding[] {
    const quoted = [...this.#findings.values()].filter(([, { file }]) => this.mayQuote(file));
    return [...quoted, ...Array.from(this.#oddFindings.values(), withheld)].sort(inWrittenOrder);
  }

  /** How many faults `error` leaves out. */
  get unlisted(): number {
    return Math.max(0, this.findings().length - MAX_LISTED_FAULTS);
  }

  error(): ThemeError | undefined {
    if (!this.hasFaults) return undefined;
    const error = new ThemeError(this.findings().slice(0, MAX_LISTED_FAULTS).map(toThemeFault), this.unlisted);
    return this.#cause ? Object.assign(error, { cause: this.#cause }) : error;
  }
}
