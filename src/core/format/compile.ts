// From the arguments that users give to compiled specs, which are remembered.
import { typeError } from "../errors/error.js";
import { specOf, stylesOf, type ItemArray } from "../spec/parse.js";
import { MAX_SPEC_LENGTH } from "../spec/validator.js";
import { Memo } from "../memo.js";
import { WARNING_ORANGE } from "../style/color.js";
import { PLACE_NAMES } from "../style/vocabulary.js";
import { addWord, PLAIN, specText, type Style } from "../style/style.js";
import { CompiledSpec } from "./formatter.js";

const compiledTexts = new Memo<string, CompiledSpec>();
const compiledItems = new Memo<Style, CompiledSpec>();

export function compileText(spec: string): CompiledSpec {
  return compiledTexts.get(spec) ?? compiledTexts.keep(spec, new CompiledSpec(stylesOf(spec), spec), spec.length);
}

function compileArray(words: ItemArray): CompiledSpec {
  let item = PLAIN;
  for (let index = 0; index < words.length; index++) {
    const word = specOf(words[index] ?? false);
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
  // `compileText` must not find these in the memo: an empty or overlong text is no valid spec, and none spells that orange.
  const hasNoSpelling = items.some((item) => PLACE_NAMES.some((place) => item[place] === WARNING_ORANGE));
  if (text === "" || text.length > MAX_SPEC_LENGTH || hasNoSpelling) return new CompiledSpec(items, text);
  return compiledTexts.get(text) ?? compiledTexts.keep(text, new CompiledSpec(items, text), text.length);
}

/** An item's normalized text. It is remembered as compiled, so a `Col` that is given it need not parse it. */
export function compiledItemText(item: Style): string {
  return specText(compileStyles([item]).items);
}

/** Takes a `SpecArgument`, and refuses all else. */
export function compileSpec(spec: unknown): CompiledSpec {
  if (typeof spec === "string") return compileText(spec);
  if (Array.isArray(spec)) return compileArray(spec);
  const text = specOf(spec);
  if (typeof text === "string") return compileText(text);
  throw typeError("A spec", "a string or an array of words", spec);
}

export function compileOneItem(spec: unknown): CompiledSpec {
  const compiled = compileSpec(spec);
  if (compiled.items.length !== 1) throw compiled.arityError("1 value");
  return compiled;
}

/** The style of a spec that must be one item. */
export function itemStyle(spec: unknown): Style {
  return compileOneItem(spec).items[0]!;
}

/** The items of all the arguments, in order. */
export function compileAll(specs: readonly unknown[]): CompiledSpec {
  if (specs.length === 1) return compileSpec(specs[0]);
  return compileStyles(specs.flatMap((spec) => compileSpec(spec).items));
}
