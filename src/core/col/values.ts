import { toText } from "../strings.js";
import { reworded, type ColError } from "../errors/error.js";
import {
  compileAll,
  compileItem,
  compileOneItem,
  compileSpec,
  compileStyles,
  compileText,
  itemStyle,
} from "../format/compile.js";
import type { CompiledSpec } from "../format/formatter.js";
import type { Settings } from "../format/settings.js";
import { isAbbreviation } from "../spec/diagnose.js";
import { specOf, type SpecArgument } from "../spec/parse.js";
import { addWord, PLAIN, type Style } from "../style/style.js";
import { fillTemplate } from "./template.js";
import { withWordMembers } from "./word-members.js";

/** Names that promises, inspectors, loggers and test tools read from any object. They are `undefined`, and no error. */
// prettier-ignore
const PROBED_NAMES = new Set([
  "then", "catch", "finally", "next", "pipe", "inspect", "length", "size", "name", "type", "code", "message", "stack",
  "cause", "errors", "href", "window", "calls", "prototype", "nodeType", "nodeName", "tagName", "asymmetricMatch",
  "jasmineToString", "jquery", "_bsontype",
]);
/** So are names such as `$$typeof`, `@@iterator`, `__esModule`, `_isMockFunction` and `toISOString`. */
const PROBED_START = /^(?:[$@]|__\w{3}|_?(?:is|to|has)[A-Z])/;

/** The items, each on top of what a chain has added. */
function onTopOf(chained: Style, { items }: CompiledSpec): CompiledSpec {
  return compileStyles(items.map((item) => addWord(chained, item)));
}

/** An unknown word is often no typo: a library was given a chain in place of text, and looked for a property. */
function compileWord(word: string): CompiledSpec {
  try {
    return compileOneItem(word);
  } catch (caught) {
    const error = caught as ColError;
    const advice = 'A chain is no string. Where a library wants text, write Col.red("x"), not Col("x").red';
    throw reworded(error, { advice });
  }
}

/** What `Col()` returns: values that wait for their styles. The public face is in types.ts. */
export class Values {
  // These are public so that a deep comparison tells two chains apart. They are declared as fields, because a plain
  // assignment would go through the prototype's proxy.
  /** The first value. A browser's console shows this, where it would show only the length of `values`. */
  readonly value: unknown;
  readonly values: readonly unknown[];
  /** In a sentence, the text around the values. */
  readonly strings: TemplateStringsArray | undefined;
  /** What a chain has added so far. */
  readonly chained: Style | undefined;
  readonly shown: boolean;
  readonly #settings: Settings;

  constructor(
    values: readonly unknown[],
    settings: Settings,
    strings?: TemplateStringsArray,
    chained?: Style,
    shown = true,
  ) {
    this.value = values[0];
    this.values = values;
    this.strings = strings;
    this.chained = chained;
    this.shown = shown;
    this.#settings = settings;
  }

  fmt(...specs: SpecArgument[]): string {
    return this.#fmt(specs.length === 1 ? compileSpec(specs[0]!) : this.#compile(specs));
  }

  style(spec: SpecArgument): Values {
    return this.#chain(itemStyle(spec), this.shown);
  }

  toggle(on: boolean | undefined): Values {
    return this.#chain(PLAIN, Boolean(on));
  }

  toString(): string {
    if (this.chained) return this.#format(compileItem(this.chained));
    return this.strings ? fillTemplate(this.strings, this.values) : this.values.map(toText).join("");
  }

  toJSON(): string {
    return this.toString();
  }

  // Without this, each conversion would ask the proxy for it.
  [Symbol.toPrimitive](): string {
    return this.toString();
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  #chain(word: Style, shown: boolean): Values {
    if (this.values.length !== 1) throw compileItem(word).valuesError(this.values);
    return new Values(this.values, this.#settings, this.strings, addWord(this.chained ?? PLAIN, word), shown);
  }

  #compile(specs: readonly SpecArgument[]): CompiledSpec {
    const words = specs.map(specOf);
    const areWords = words.length > 0 && this.values.length === 1 && words.every((word) => typeof word === "string");
    return areWords ? compileText(words.join(" ")) : compileAll(specs);
  }

  #fmt(spec: CompiledSpec): string {
    return this.#format(this.chained ? onTopOf(this.chained, spec) : spec);
  }

  #format(spec: CompiledSpec): string {
    const values = this.values;
    const display = this.shown ? this.#settings.display() : 0;
    if (!this.strings) return spec.format(values, display);
    if (values.length !== spec.items.length) throw spec.valuesError(values);
    return fillTemplate(this.strings, values, spec.at(display));
  }

  static {
    function getterFor(word: string, owner: object): ((this: object) => unknown) | undefined {
      if (!(#settings in owner) || PROBED_NAMES.has(word) || PROBED_START.test(word)) return undefined;
      const spec = compileWord(word);
      const givesString = isAbbreviation(word);
      return function () {
        if (!(#settings in this)) return undefined;
        return givesString ? this.#fmt(spec) : this.#chain(spec.items[0]!, this.shown);
      };
    }
    Object.setPrototypeOf(this.prototype, withWordMembers({}, { has: () => false, getterFor }));
  }
}
