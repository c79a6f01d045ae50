// From the arguments that users give to compiled specs, through a bounded cache.
import { typeError } from "../errors/error.js";
import { stylesOf } from "../spec/parse.js";
import { MAX_SPEC_LENGTH } from "../spec/validator.js";
import { addWord, PLAIN, specText, type Style } from "../style/style.js";
import { CompiledSpec } from "./formatter.js";

/** The words of one item. `null`, `undefined` and `false` are dropped, and a later colour wins. */
export type ItemArray = readonly (string | null | undefined | false)[];

/** A string of comma-separated items, or an array for one item. */
export type SpecArgument = string | ItemArray;

// Memory follows a spec's length, so the cache is bounded by characters: about 2,000 ordinary specs.
const CACHE_CHARACTERS = 1 << 17;
const ENTRY_CHARACTERS = 56;

const cache = new Map<string, CompiledSpec>();
let cachedCharacters = 0;

function remember(key: string, compiled: CompiledSpec): CompiledSpec {
  const characters = key.length + ENTRY_CHARACTERS;
  if (cachedCharacters + characters > CACHE_CHARACTERS) {
    cache.clear();
    cachedCharacters = 0;
  }
  cachedCharacters += characters;
  cache.set(key, compiled);
  return compiled;
}

let latestSpec: string | undefined;
let latest: CompiledSpec;

export function compileText(spec: string): CompiledSpec {
  // A loop gives the same literal again, and to compare it is quicker than to look it up.
  if (spec === latestSpec) return latest;
  latest = cache.get(spec) ?? remember(spec, new CompiledSpec(stylesOf(spec), spec));
  latestSpec = spec;
  return latest;
}

function compileArray(words: ItemArray): CompiledSpec {
  let item = PLAIN;
  for (const word of words) {
    if (word === null || word === undefined || word === false) continue;
    if (typeof word !== "string") throw typeError("A word in an array", "a string", word);
    item = addWord(item, itemStyle(word));
  }
  return compileStyles([item]);
}

/** Styles that came from arrays, chains or several arguments share the cache under their normalized text. */
export function compileStyles(items: readonly Style[]): CompiledSpec {
  const text = specText(items);
  // Such a key is no valid spec, and must not be found as one.
  if (text === "" || text.length > MAX_SPEC_LENGTH) return new CompiledSpec(items, text);
  return cache.get(text) ?? remember(text, new CompiledSpec(items, text));
}

export function compileSpec(spec: SpecArgument): CompiledSpec {
  if (typeof spec === "string") return compileText(spec);
  if (Array.isArray(spec)) return compileArray(spec);
  throw typeError("A spec", "a string or an array of words", spec);
}

export function compileOneItem(spec: SpecArgument): CompiledSpec {
  const compiled = compileSpec(spec);
  if (compiled.items.length !== 1) throw compiled.arityError("1 value");
  return compiled;
}

/** The style of a spec that must be one item. */
export function itemStyle(spec: SpecArgument): Style {
  return compileOneItem(spec).items[0]!;
}

/** The items of all the arguments, in order. */
export function compileAll(specs: readonly SpecArgument[]): CompiledSpec {
  if (specs.length === 1) return compileSpec(specs[0]!);
  return compileStyles(specs.flatMap((spec) => compileSpec(spec).items));
}
