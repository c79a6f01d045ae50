import { excerpt } from "../core/index.js";
import { UsageError } from "./command.js";

/** The value of an option that takes a whole number, if it is given. */
export function wholeNumberOf(option: string, given: string | undefined, least = 0): number | undefined {
  if (given === undefined) return undefined;
  if (/^\d{1,9}$/.test(given) && Number(given) >= least) return Number(given);
  throw new UsageError(`--${option} takes a whole number from ${least} up, not "${excerpt(given)}"`);
}
