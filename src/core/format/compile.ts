// From the arguments that users give to compiled specs, which are remembered.
import { typeError } from "../errors/error.js";
import { stylesOf } from "../spec/parse.js";
import { MAX_SPEC_LENGTH } from "../spec/validator.js";
import { Memo } from "../style/memo.js";
import { addWord, PLAIN, specText, type Style } from "../style/style.js";
import { CompiledSpec } from "./formatter.js";

/** The words of one item. `null`, `undefined` and `false` are dropped, and a later colour wins. */
export type ItemArray = readonly (string | null | undefined | false)[];

/** A string of comma-separated items, or an array for one item. */
export type SpecArgument = string | ItemArray;

const compiledTexts = new Memo<string, CompiledSpec>();
const compiledItems = new Memo<Style, CompiledSpec>();

let latestSpec: string | undefined;
let latest: CompiledSpec;

export function compileText(spec: string): CompiledSpec {
  // A loop gives the same literal again, and to compare it is quicker than to look it up.
  if (spec === latestSpec) return latest;
  latest = compiledTexts.get(spec) ?? compiledTexts.keep(spec, new CompiledSpec(stylesOf(spec), spec), spec.length);
  latestSpec = spec;
  return latest;
}

function compileArray(words: ItemArray): CompiledSpec {
  let item = PLAIN;
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (word === null || word === undefined || word === false) continue;
    if (typeof word !== "string") throw typeError("A word in an array", "a string", word);
    item = addWord(item, itemStyle(word));
  }
  return compileItem(item);
}

export function compileItem(item: Style): CompiledSpec {
  return compiledItems.get(item) ?? compiledItems.keep(item, new CompiledSpec([item], specText([item])));
}

/** Styles that came from several arguments are remembered under their normalized text. */
export function compileStyles(items: readonly Style[]): CompiledSpec {
  const text = specText(items);
  // Such a key is no valid spec, and must not be found as one.
  if (text === "" || text.length > MAX_SPEC_LENGTH) return new CompiledSpec(items, text);
  return compiledTexts.get(text) ?? compiledTexts.keep(text, new CompiledSpec(items, text), text.length);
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
