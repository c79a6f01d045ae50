import { ColError, messageLines, messageOf, withLines, withThousands } from "../core/index.js";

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

/** The faults of a theme: the first hundred, and in the message how many more. Its `code` is the first one's. */
export class ThemeError extends ColError {
  static {
    this.prototype.name = "ThemeError";
  }

  /** The first hundred faults. */
  readonly errors: readonly ThemeFault[];

  constructor(errors: readonly ThemeFault[], more: number = 0) {
    const lines = errors.flatMap(messageLines);
    if (more > 0) lines.push({ role: "advice", text: `And ${withThousands(more)} more` });
    super(errors[0]?.code ?? "syntax", messageOf(lines));
    withLines(this, lines);
    this.errors = errors;
  }
}
