// How the rows of the table read their values, and the filters that take more than a line.
import { colorLevelOf, plain } from "../../core/index.js";
import { isObject, linkTo } from "../../text/index.js";
import { cellText } from "../values/as-text.js";
import { isMissing, readsAsNumber } from "../values/kinds.js";
import { numberOf } from "../values/number-of.js";
import { withinControlLimit } from "../values/walk.js";
import type { FilterContext } from "./context.js";
import { membersOf, unwrapped } from "./lists.js";
import { decimalOf, fixedText, LocalNumber, roundsAsWritten } from "./numbers.js";
import type { FilterRow } from "./row.js";

type Apply = FilterRow["apply"];

/** From a function that reads a value or gives `undefined`, and one that writes what was read. */
export function from<Read, Args extends unknown[]>(
  read: (value: unknown, context: FilterContext) => Read | undefined,
  write: (read: Read, args: Args, context: FilterContext) => unknown,
): Apply {
  return (value, args, context) => {
    const found = read(value, context) ?? (value === unwrapped(value) ? undefined : read(unwrapped(value), context));
    return found === undefined ? value : write(found, args as Args, context);
  };
}

export const unchanged: Apply = (value) => value;

export function wordOf(value: unknown, { ellipsis }: FilterContext): string | undefined {
  const isWord = typeof value === "string" || typeof value === "boolean";
  return isWord ? withinControlLimit(String(value), ellipsis) : undefined;
}

export function textOf(value: unknown, context: FilterContext): string | undefined {
  if (isMissing(value)) return undefined;
  return withinControlLimit(isObject(value) ? cellText(value, context.walk()) : String(value), context.ellipsis);
}

/** A CSV file has `0` and `false` as text. */
export function isFalse(value: unknown): boolean {
  return (
    isMissing(value) ||
    value === false ||
    numberOf(value) === 0 ||
    (typeof value === "string" && /^false$/i.test(value))
  );
}

const fixedFromDigits = from(decimalOf, (number, [decimals]: [number], { locale }) =>
  fixedText(number, decimals, locale),
);

/** A fast path takes a number such as 91.26, since to find all of a double's digits is slow. */
export const fixed: Apply = (value, args, context) => {
  const decimals = args[0] as number;
  const isUsual = typeof value === "number" && !context.locale && roundsAsWritten(value, decimals);
  return isUsual ? value.toFixed(decimals) : fixedFromDigits(value, args, context);
};

export const quotient: Apply = (value, [divisor]) => {
  const [above, below] = [numberOf(unwrapped(value)), numberOf(divisor)];
  if (!below) return undefined;
  return above === undefined ? value : above / below;
};

/** The count may have been through `number` already. */
export const withNoun: Apply = (value, [one, many = `${one}s`], context) => {
  const text = textOf(value, context);
  if (text === undefined) return value;
  const count = value instanceof LocalNumber ? value.digits : plain(text);
  return readsAsNumber(count) ? `${text} ${/^-?1$/.test(count) ? one : many}` : text;
};

export const joined: Apply = (value, [separator = ", "], context) => {
  const members = membersOf(value);
  if (!members) return value;
  const walk = context.walk();
  return walk.into(value as object, members, (member) => walk.fit(cellText(member, walk))).join(separator as string);
};

export const linked: Apply = (value, args, context) => {
  const text = textOf(value, context);
  const target = args.length > 0 ? textOf(args[0], context) : text;
  if (text === undefined || target === undefined || colorLevelOf(context.display) === 0) return value;
  const url = plain(target);
  // Text with a line break is no URL. As one, it would be written again for each of its lines.
  return url.includes("\n") ? value : linkTo(text, url);
};
