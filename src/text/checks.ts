import { excerpt, faultError, suggest, typeError, type Fault } from "../core/index.js";

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** Whether a value is of a built-in class. Unlike `instanceof`, this works for a value from another realm, as under Jest. */
export function isA(className: string, value: unknown): boolean {
  return Object.prototype.toString.call(value) === `[object ${className}]`;
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || isA("Map", value);
}

export function checkWhole(subject: string, value: number, least = 0): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw typeError(subject, `a whole number from ${least} up`, value);
}

/** As `checkWhole`, but `Infinity` is no bound at all. */
export function checkBound(subject: string, value: number): number {
  return value === Infinity ? value : checkWhole(subject, value);
}

export function checkChoice<Choice extends string>(subject: string, value: Choice, choices: readonly Choice[]): Choice {
  if (choices.includes(value)) return value;
  throw typeError(subject, `one of ${choices.join(", ")}`, value);
}

/** Any iterable but a string, as an array. */
export function checkList<Member>(subject: string, value: Iterable<Member>): Member[] {
  if (isObject(value) && Symbol.iterator in value) return [...value];
  throw typeError(subject, "a list", value);
}

/** A default for a spec that was left out. Unlike `??`, it leaves `null` to be refused. */
export function orElse(spec: unknown, fallback: string): unknown {
  return spec === undefined ? fallback : spec;
}

export function unknownOptionFault(name: string, known: readonly string[]): Fault {
  const help = { hint: suggest(name, known), advice: `The options are ${known.join(", ")}` };
  return { code: "invalid_type", title: `Unknown option: ${excerpt(name)}`, ...help };
}

export function checkOptionNames(names: readonly string[], known: readonly string[]): void {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw faultError(unknownOptionFault(unknown, known));
}
