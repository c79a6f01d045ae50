import { sanitize, visibleControl } from "../sanitize.js";

export type ErrorCode = "arity" | "unknown_code" | "syntax" | "conflict" | "invalid_type" | "limit";

interface Details {
  readonly spec?: string | undefined;
  readonly offset?: number | undefined;
  readonly hint?: string | undefined;
}

/** One line of an error's message, and what it is for. */
export interface MessageLine {
  readonly role: "title" | "source" | "caret" | "hint" | "advice";
  readonly text: string;
}

const LINES = new WeakMap<Error, readonly MessageLine[]>();

/** The deepest that colfmt goes, in a value that nests to the limit. */
const OWN_FRAMES = 700;

/** A mistake in a spec, a theme or an argument. */
export class ColError extends Error {
  static {
    this.prototype.name = "ColError";
  }

  /** The kind of mistake. */
  readonly code: ErrorCode;
  /** The spec that holds the mistake. */
  declare readonly spec?: string;
  /** Where in `spec` it is, from 0. */
  declare readonly offset?: number;
  /** Text that would be valid in its place. */
  declare readonly hint?: string;

  constructor(code: ErrorCode, message: string, details: Details = {}) {
    // A stack has ten frames by default, and colfmt's own would use them up before the caller's.
    const { stackTraceLimit } = Error;
    if (stackTraceLimit > 0) Reflect.set(Error, "stackTraceLimit", stackTraceLimit + OWN_FRAMES);
    super(message);
    if (stackTraceLimit > 0) Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
    this.code = code;
    for (const [key, value] of Object.entries(details)) if (value !== undefined) Object.assign(this, { [key]: value });
  }

  /** The fault and its hint on one line, without the source and the caret. */
  get summary(): string {
    const sentences = messageLines(this).flatMap(({ role, text }) =>
      role === "source" || role === "caret" ? [] : text,
    );
    return sentences.reduce((summary, next) => `${summary}${summary.endsWith("?") ? "" : "."} ${next}`);
  }
}

/** A mistake as data. It becomes a `ColError` once its source is known: a spec's text, or a line of a theme file. */
export interface Fault {
  readonly code: ErrorCode;
  readonly title: string;
  readonly offset?: number;
  readonly hint?: string;
  /** Shown when there is no hint. */
  readonly advice?: string;
}

/** How many characters of a source a message shows on each side of a fault. */
const CONTEXT = 60;

/** An error belongs to no stream, so its message follows the ASCII switch of `Col`, which fills this in. */
export const messageStyle = { ellipsis: (): string => "…" };

/** Users' text for a message: on one line, with no control character in force. */
export function escapeControls(text: string): string {
  return sanitize(text).replace(/[\t\n]/g, visibleControl);
}

/** As `escapeControls`, and short. */
export function excerpt(text: string): string {
  return escapeControls(text.slice(0, CONTEXT)) + (text.length > CONTEXT ? messageStyle.ellipsis() : "");
}

/** The columns that a text takes. The core has no table of widths, so its default is the length. */
type Measure = (text: string) => number;

/** A fault's message: its title, the source with a caret under `offset`, and what to do. */
export function describeFault(
  { title, hint, advice }: Fault,
  source?: string,
  offset?: number,
  measure: Measure = (text) => text.length,
): MessageLine[] {
  const lines: MessageLine[] = [{ role: "title", text: title }];
  if (source !== undefined) {
    const caret = offset ?? 0;
    const before =
      (caret > CONTEXT ? messageStyle.ellipsis() : "") +
      escapeControls(source.slice(Math.max(0, caret - CONTEXT), caret));
    lines.push({ role: "source", text: `  ${before}${excerpt(source.slice(caret))}` });
    if (offset !== undefined) lines.push({ role: "caret", text: `  ${" ".repeat(measure(before))}^` });
  }
  if (hint !== undefined) lines.push({ role: "hint", text: `Did you mean ${excerpt(hint)}?` });
  else if (advice) lines.push({ role: "advice", text: advice });
  return lines;
}

export function messageOf(lines: readonly MessageLine[]): string {
  return lines.map(({ text }) => text).join("\n");
}

/** Keeps the lines of an error's message apart, for whoever shortens or styles it. */
export function withLines<Made extends Error>(error: Made, lines: readonly MessageLine[]): Made {
  LINES.set(error, lines);
  return error;
}

/** An error that was made from a plain message has only a title. */
export function messageLines(error: Error): readonly MessageLine[] {
  return LINES.get(error) ?? [{ role: "title", text: error.message }];
}

export function faultError(fault: Fault, spec?: string, measure?: Measure): ColError {
  const { code, offset, hint } = fault;
  const lines = describeFault(fault, spec, offset, measure);
  return withLines(new ColError(code, messageOf(lines), { spec, offset, hint }), lines);
}

/** The same error, with its `place` before the title, or with more `advice` at the end. */
export function reworded(error: ColError, { place, advice }: { place?: string; advice?: string }): ColError {
  const lines = [...messageLines(error)];
  if (place) lines[0] = { role: "title", text: `${place}: ${lines[0]!.text}` };
  if (advice) lines.push({ role: "advice", text: advice });
  return withLines(new ColError(error.code, messageOf(lines), error), lines);
}

/** `1 row` or `1,200 rows`. */
export function counted(count: number, noun: string): string {
  return `${withThousands(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A number with commas between its thousands. */
export function withThousands(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");
}

export function limitFault(what: string, limit: string): Fault {
  return { code: "limit", title: `${what}; the limit is ${limit}` };
}

/** `expected` says what the items are for: `2 values`. */
export function arityFault(items: number, expected: string): Fault {
  return { code: "arity", title: `Incorrect number of arguments: ${counted(items, "item")} for ${expected}` };
}

export function typeFault(subject: string, expected: string, value: unknown): Fault {
  return { code: "invalid_type", title: `${subject} must be ${expected}, not ${describeValue(value)}` };
}

export function typeError(subject: string, expected: string, value: unknown): ColError {
  return faultError(typeFault(subject, expected, value));
}

function describeValue(value: unknown): string {
  if (typeof value === "string") return `"${excerpt(value)}"`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return excerpt(String(value));
  return Array.isArray(value) ? "an array" : "an object";
}
