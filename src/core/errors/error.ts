import { sanitize, visibleControl } from "../sanitize.js";

export type ErrorCode = "arity" | "unknown_code" | "syntax" | "conflict" | "invalid_type" | "limit";

interface Details {
  readonly spec?: string | undefined;
  readonly offset?: number | undefined;
  readonly hint?: string | undefined;
}

/** The deepest that colfmt goes, in a value that nests to the limit. */
const OWN_FRAMES = 400;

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
    // The source and the caret are the indented lines.
    const sentences = this.message.split("\n").filter((line) => !line.startsWith("  "));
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

/** Users' text for a message: on one line, with no control character in force. */
export function escapeControls(text: string): string {
  return sanitize(text).replace(/[\t\n]/g, visibleControl);
}

/** As `escapeControls`, and short. */
export function excerpt(text: string): string {
  return escapeControls(text.slice(0, CONTEXT)) + (text.length > CONTEXT ? "…" : "");
}

/** A fault's message: its title, the source with a caret under `offset`, and what to do. */
export function describeFault({ title, hint, advice }: Fault, source?: string, offset?: number): string {
  const lines = [title];
  if (source !== undefined) {
    const caret = offset ?? 0;
    const before = (caret > CONTEXT ? "…" : "") + escapeControls(source.slice(Math.max(0, caret - CONTEXT), caret));
    lines.push(`  ${before}${excerpt(source.slice(caret))}`);
    if (offset !== undefined) lines.push(`  ${" ".repeat(before.length)}^`);
  }
  const help = hint === undefined ? advice : `Did you mean ${excerpt(hint)}?`;
  return (help ? [...lines, help] : lines).join("\n");
}

export function faultError(fault: Fault, spec?: string): ColError {
  const { code, offset, hint } = fault;
  return new ColError(code, describeFault(fault, spec, offset), { spec, offset, hint });
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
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
