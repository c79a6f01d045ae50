// The kinds of parameter that filters have.
import { suggest, withThousands } from "../../core/index.js";
import { graphemeEnds, textWidth } from "../../text/index.js";
import { isTimePattern, ourTimePattern } from "./foreign-time.js";
import { compileTimePattern, DIRECTIVE_NAMES } from "./time-pattern.js";

export const MAX_FIELD_COLUMNS = 10_000;
const MAX_NUMBER_DECIMALS = 100;

/** A number or quoted text, as a format has it. */
export type Constant = string | number;

export interface Parameter {
  /** What it must be, for a message. */
  readonly expects: string;
  /** A right argument, for hints. */
  readonly example: Constant;
  /** What it takes beside a constant: the value of a field or a piece, a path to hide, or a path into a list's members. */
  readonly takes?: "value" | "hiddenPath" | "memberPath";
  /** The value that a field has in a preview, if it stands here. */
  readonly sample?: unknown;
  /** What the filter gets for a constant. It gives `undefined` for a wrong one. */
  readonly read: (given: Constant) => unknown;
  /** The right constant that a wrong one most likely means. */
  readonly mend?: (given: string) => Constant | undefined;
  readonly isOptional?: boolean;
  /** Whether it may come any number of times. Only a filter's last parameter may. */
  readonly repeats?: boolean;
}

export function optional(parameter: Parameter): Parameter {
  return { ...parameter, isOptional: true };
}

function wholeNumber(least: number, most: number, example: number): Parameter {
  return {
    expects: `a whole number from ${least} to ${withThousands(most)}`,
    example,
    read: (given) => (Number.isInteger(given) && Number(given) >= least && Number(given) <= most ? given : undefined),
    mend(given) {
      const digits = /\d+/.exec(given)?.[0];
      return digits && Math.max(least, Math.min(most, Number(digits)));
    },
  };
}

export function textParameter(example: string): Parameter {
  return { expects: "quoted text", example, read: (given) => (typeof given === "string" ? given : undefined) };
}

export function valueParameter(example: string): Parameter {
  return { expects: "a number, quoted text or a field's name", example, takes: "value", read: (given) => given };
}

export const DECIMALS = wholeNumber(0, MAX_NUMBER_DECIMALS, 2);
export const COLUMNS = wholeNumber(1, MAX_FIELD_COLUMNS, 10);
export const DIGITS = wholeNumber(1, MAX_FIELD_COLUMNS, 3);

export const DIVISOR: Parameter = {
  expects: "a number or a field's name",
  example: 100,
  sample: 100,
  takes: "value",
  read: (given) => (typeof given === "number" ? given : undefined),
};

export const HIDDEN_PATHS: Parameter = {
  ...textParameter("pid"),
  expects: "a field's name",
  takes: "hiddenPath",
  repeats: true,
};

export const MEMBER_PATH: Parameter = {
  expects: "a field's name",
  example: "size",
  takes: "memberPath",
  read: (given) => given,
};

export const MEMBER_COUNT: Parameter = {
  expects: "a whole number, which is negative to count from the end",
  example: 2,
  read: (given) => (Number.isInteger(given) ? given : undefined),
};

export function soughtText(example: string): Parameter {
  return {
    expects: "quoted text that is not empty",
    example,
    read: (given) => (typeof given === "string" && given !== "" ? given : undefined),
  };
}

export function choiceParameter(choices: readonly string[], example: string): Parameter {
  const quoted = choices.map((choice) => `'${choice}'`);
  return {
    expects: `${quoted.slice(0, -1).join(", ")} or ${quoted.at(-1)}`,
    example,
    read: (given) => choices.find((choice) => choice === given),
    mend: (given) => suggest(given, choices),
  };
}

export const TIME_PATTERN: Parameter = {
  expects: `a quoted pattern of ${DIRECTIVE_NAMES.join(" ")}`,
  example: "%H:%M",
  read: (given) => (typeof given === "string" && isTimePattern(given) ? compileTimePattern(given) : undefined),
  mend: ourTimePattern,
};

/** The filled and the empty cell of a bar. */
export const BAR_CELLS: Parameter = {
  expects: "two quoted characters, each one column wide",
  example: "#-",
  read(given) {
    if (typeof given !== "string") return undefined;
    const cells = graphemeEnds(given).map((end, index, ends) => given.slice(ends[index - 1] ?? 0, end));
    return cells.length === 2 && cells.every((cell) => textWidth(cell) === 1) ? cells : undefined;
  },
};
