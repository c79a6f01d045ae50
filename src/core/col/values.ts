import { toText } from "../ansi/text.js";
import { compileAll, itemStyle, compileStyles, compileText, type SpecArgument } from "../format/compile.js";
import type { CompiledSpec } from "../format/formatter.js";
import type { LevelSetting } from "../format/level.js";
import { isAbbreviation } from "../spec/diagnose.js";
import { addWord, PLAIN, type Style } from "../style/style.js";

/** Names that promises, inspectors, loggers and test tools read from any object. */
const PROBED =
  /^(?:[$@]|__\w{3}|_?(?:is|to|has)[A-Z]|_bsontype$|(?:then|catch|finally|next|pipe|inspect|length|size|name|type|code|message|stack|cause|errors|href|window|calls|prototype|nodeType|nodeName|tagName|asymmetricMatch|jasmineToString|jquery)$)/;

/** What `Col(…)` returns: values that wait for their styles. The public face is in types.ts. */
export class Values {
  // Private fields, because a plain assignment would go through the proxy below.
  readonly #texts: readonly string[];
  readonly #level: LevelSetting;
  /** What a chain has added so far. */
  readonly #chained: Style | undefined;
  readonly #shown: boolean;

  constructor(texts: readonly string[], level: LevelSetting, chained?: Style, shown = true) {
    this.#texts = texts;
    this.#level = level;
    this.#chained = chained;
    this.#shown = shown;
  }

  fmt(...specs: SpecArgument[]): string {
    const areWords = specs.length > 1 && this.#texts.length === 1 && specs.every((spec) => typeof spec === "string");
    return this.#format(areWords ? compileText(specs.join(" ")) : compileAll(specs));
  }

  style(spec: SpecArgument): Values {
    return this.#chain(itemStyle(spec), this.#shown);
  }

  toggle(on: boolean = !this.#shown): Values {
    return this.#chain(PLAIN, Boolean(on));
  }

  toString(): string {
    return this.#chained ? this.#format(compileText("_")) : this.#texts.join("");
  }

  toJSON(): string {
    return this.toString();
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  #chain(word: Style, shown: boolean): Values {
    const { length } = this.#texts;
    if (length !== 1) throw compileStyles([word]).arityError(`${length} values`);
    return new Values(this.#texts, this.#level, addWord(this.#chained ?? PLAIN, word), shown);
  }

  #format(spec: CompiledSpec): string {
    const chained = this.#chained;
    const whole = chained ? compileStyles(spec.items.map((item) => addWord(chained, item))) : spec;
    return whole.format(this.#texts, this.#shown ? this.#level.get() : 0);
  }

  static {
    // Every other property is a word of the spec language. At the end of the chain, the proxy costs `fmt` nothing.
    const words: ProxyHandler<object> = {
      get(target, key, receiver: object): unknown {
        if (typeof key === "symbol" || key in target || !(#texts in receiver) || PROBED.test(key)) {
          return Reflect.get(target, key, receiver);
        }
        return isAbbreviation(key) ? receiver.fmt(key) : receiver.style(key);
      },
    };
    Object.setPrototypeOf(this.prototype, new Proxy({}, words));
  }
}

/** Turns an array of values into their texts, in place. */
export function toTexts(values: unknown[]): string[] {
  for (let i = 0; i < values.length; i++) if (typeof values[i] !== "string") values[i] = toText(values[i]);
  return values as string[];
}
