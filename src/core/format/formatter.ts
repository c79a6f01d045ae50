import { arityFault, counted, faultError, type ColError } from "../errors/error.js";
import { reduce, type Level } from "../style/reduce.js";
import { PLAIN, sameStyle, type Style } from "../style/style.js";
import { nest } from "./nest.js";

/** A spec at one level. */
class Plan {
  readonly #styles: readonly Style[];

  constructor(styles: readonly Style[]) {
    this.#styles = styles;
  }

  format(texts: readonly string[]): string {
    return this.#styles.reduce(
      (output, style, i) => output + (sameStyle(style, PLAIN) ? texts[i]! : nest(texts[i]!, style)),
      "",
    );
  }
}

/** A valid spec, ready to zip with values. */
export class CompiledSpec {
  readonly items: readonly Style[];
  /** As the user wrote it, for errors. */
  readonly #source: string;
  readonly #plans: (Plan | undefined)[] = [undefined, undefined, undefined, undefined];

  constructor(items: readonly Style[], source: string) {
    this.items = items;
    this.#source = source;
  }

  /** `expected` says what the items are for: `2 values`. */
  arityError(expected: string): ColError {
    return faultError(arityFault(this.items.length, expected), this.#source || undefined);
  }

  /** The styles as a terminal of this level shows them. */
  at(level: Level): Style[] {
    return this.items.map((item) => reduce(item, level));
  }

  format(texts: readonly string[], level: Level): string {
    if (texts.length !== this.items.length) throw this.arityError(counted(texts.length, "value"));
    return (this.#plans[level] ??= new Plan(this.at(level))).format(texts);
  }
}
