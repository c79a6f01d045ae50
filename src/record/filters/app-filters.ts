// An app's own filters, which join ours in one table.
import { excerpt, typeError } from "../../core/index.js";
import { isObject } from "../../text/index.js";
import type { FilterRow, FilterTable } from "./row.js";
import { OneMember } from "./lists.js";
import { LocalNumber } from "./numbers.js";
import { valueParameter, type Parameter } from "./parameters.js";
import { JsonList, JsonObject, Numeral } from "../values/kinds.js";
import { PairList } from "../values/pair-list.js";

/**
 * An app's own filter. It gets a field's value and the format's arguments, and its result shows as any value does.
 *
 * @example const money: Filter = (cents: number, sign = "$") => `${sign}${(cents / 100).toFixed(2)}`;
 */
// As a method's, its parameters may be declared narrower than they are.
export type Filter = { method(value: unknown, ...args: unknown[]): unknown }["method"];

/** The option `filters`. */
export type AppFilters<Names extends string = string> = { readonly [Name in Names]: Filter | undefined };

const ANY_ARGUMENTS: Parameter = { ...valueParameter("text"), isOptional: true, repeats: true };
const FILTER_NAME = /^[^\s'"{}:|(),]+$/;

/** What was read from a file, as `JSON.parse` would give it. A whole number that no double holds is a bigint. */
function plainValue(value: unknown): unknown {
  if (value instanceof LocalNumber) return value.toString();
  if (value instanceof Numeral) {
    const text = value.digits;
    return /^-?\d+$/.test(text) && !Number.isSafeInteger(Number(text)) ? BigInt(text) : Number(text);
  }
  if (value instanceof JsonList || value instanceof OneMember) return Array.from(value, plainValue);
  const pairs = value instanceof PairList ? value.pairs : value instanceof JsonObject && [...value];
  return pairs ? Object.fromEntries(pairs.map(([key, member]) => [key, plainValue(member)])) : value;
}

/** A section judges an app's own `default` as it does the one that it replaces. */
function rowOf(name: string, filter: unknown, replaced: FilterRow | undefined): FilterRow {
  if (typeof filter !== "function") throw typeError(`The filter ${excerpt(name)}`, "a function", filter);
  if (!FILTER_NAME.test(name)) throw typeError("A filter's name", "one word", name);
  return {
    parameters: [ANY_ARGUMENTS],
    role: "app",
    decides: replaced?.decides,
    apply: (value, args) => filter(plainValue(value), ...args.map(plainValue)),
  };
}

/** Reads the option `filters`. An app's filter wins over one of the same name beneath. */
export function withAppFilters(given: unknown, beneath: FilterTable): FilterTable {
  if (given === undefined) return beneath;
  if (!isObject(given) || Array.isArray(given)) throw typeError("filters", "an object of functions", given);
  const own = Object.entries(given).filter(([, filter]) => filter !== undefined);
  return new Map([...beneath, ...own.map(([name, filter]) => [name, rowOf(name, filter, beneath.get(name))] as const)]);
}
