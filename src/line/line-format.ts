import { Col, faultError, typeError, type ColFunction } from "../core/index.js";
import { textWidth } from "../text/index.js";
import type { Scope } from "./item.js";
import type { CheckedLine } from "./parts.js";
import { lineFunction } from "./render.js";
import type { CheckedFormat, LineFormat, NeededFields } from "./types.js";
import { validateLine } from "./validator.js";

/** Checks a format, and throws its first fault. */
export function checkLine(format: string, scope?: Scope): CheckedLine {
  return validateLine(format, {
    scope,
    report(fault) {
      throw faultError(fault, format, textWidth);
    },
  });
}

/**
 * Checks a line format once, and returns a function that writes a record in it.
 *
 * @example
 * const row = lineFormat("{name:<12 bold} {size|bytes:>8}");
 * row({ name: "nginx", size: 1536 });
 */
export function lineFormat<const Format extends string>(
  format: CheckedFormat<Format>,
  options?: { readonly col?: ColFunction | undefined },
): LineFormat<NeededFields<Format>>;
export function lineFormat(
  format: unknown,
  { col = Col }: { readonly col?: ColFunction | undefined } = {},
): LineFormat {
  if (typeof format !== "string") throw typeError("A line format", "a string", format);
  return lineFunction(checkLine(format), col);
}
