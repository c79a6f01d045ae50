import { toText } from "../ansi/text.js";
import {
  compileAll,
  compileItem,
  compileOneItem,
  compileSpec,
  compileStyles,
  compileText,
  itemStyle,
  type SpecArgument,
} from "../format/compile.js";
import type { CompiledSpec } from "../format/formatter.js";
import type { Settings } from "../format/settings.js";
import { isAbbreviation } from "../spec/diagnose.js";
import { addWord, PLAIN, type Style } from "../style/style.js";

/** Names that promises, inspectors, loggers and test tools read from any object. */
const PROBED =
  /^(?:[$@]|__\w{3}|_?(?:is|to|has)[A-Z]|_bsontype$|(?:then|catch|finally|next|pipe|inspect|length|size|name|type|code|message|stack|cause|errors|href|window|calls|prototype|nodeType|nodeName|tagName|asymmetricMatch|jasmineToString|jquery)$)/;

// Words can be made up without end, as in `on_#ff8800`.
const MAX_GETTERS = 1000;

/** The items, each on top of what a chain has added. */
function onTopOf(chained: Style, { items }: CompiledSpec): CompiledSpec {
  return compileStyles(items.map((item) => addWord(chained, item)));
}

/** What `Col(…)` returns: values that wait for their styles. The public face is in types.ts. */
export class Values {
  // Private fields, because a plain assignment would go through the proxy below.
  readonly #values: readonly unknown[];
  readonly #settings: Settings;
  /** What a chain has added so far. */
  readonly #chained: Style | undefined;
  readonly #shown: boolean;

  constructor(values: readonly unknown[], settings: Settings, chained?: Style, shown = true) {
    this.#values = values;
    this.#settings = settings;
    this.#chained = chained;
    this.#shown = shown;
  }

  fmt(...specs: SpecArgument[]): string {
    return this.#format(specs.length === 1 ? compileSpec(specs[0]!) : this.#compile(specs));
  }

  style(spec: SpecArgument): Values {
    return this.#chain(itemStyle(spec), this.#shown);
  }

  toggle(on: boolean | undefined): Values {
    return this.#chain(PLAIN, Boolean(on));
  }

  toString(): string {
    if (!this.#chained || !this.#shown) return this.#values.map(toText).join("");
    return compileItem(this.#chained).format(this.#values, this.#settings.display());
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
    const { length } = this.#values;
    if (length !== 1) throw compileItem(word).arityError(`${length} values`);
    return new Values(this.#values, this.#settings, addWord(this.#chained ?? PLAIN, word), shown);
  }

  #compile(specs: readonly SpecArgument[]): CompiledSpec {
    const areWords = specs.length > 0 && this.#values.length === 1 && specs.every((spec) => typeof spec === "string");
    return areWords ? compileText(specs.join(" ")) : compileAll(specs);
  }

  #format(spec: CompiledSpec): string {
    const whole = this.#chained ? onTopOf(this.#chained, spec) : spec;
    return whole.format(this.#values, this.#shown ? this.#settings.display() : 0);
  }

  static {
    // Every other property is a word of the spec language. The proxy, which is slow, meets each one once: it checks
    // the word and leaves a getter for it.
    let getterCount = 0;
    const words: ProxyHandler<object> = {
      get(target, key, receiver: object): unknown {
        if (typeof key === "symbol" || key in target || !(#values in receiver) || PROBED.test(key)) {
          return Reflect.get(target, key, receiver);
        }
        const spec = compileOneItem(key);
        const word = spec.items[0]!;
        const get = isAbbreviation(key)
          ? function (this: object): unknown {
              return #values in this ? this.#format(spec) : undefined;
            }
          : function (this: object): unknown {
              return #values in this ? this.#chain(word, this.#shown) : undefined;
            };
        if (getterCount++ < MAX_GETTERS) Reflect.defineProperty(Values.prototype, key, { get });
        return get.call(receiver);
      },
    };
    Object.setPrototypeOf(this.prototype, new Proxy({}, words));
  }
}
