/** Seeded choices. A generator calls them as it goes, so that a later part of a case can refer to an earlier one. */
export class Random {
  #state;

  constructor(seed) {
    this.#state = Math.imul(seed, 0x9e3779b1) | 1;
  }

  /** A whole number from 0 to below `bound`, by Marsaglia's xorshift. */
  below(bound) {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return Math.floor(((this.#state >>> 0) / 2 ** 32) * bound);
  }

  chance(percent) {
    return this.below(100) < percent;
  }

  pick(list) {
    return list[this.below(list.length)];
  }

  /** One of the values. A function is called, so that only the chosen one is made. */
  oneOf(...choices) {
    const chosen = this.pick(choices);
    return typeof chosen === "function" ? chosen() : chosen;
  }

  /** Text that is there only sometimes. */
  maybe(percent, ...choices) {
    return this.chance(percent) ? this.oneOf(...choices) : "";
  }

  list(least, most, make) {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));
  }

  /** An object in which each key is there by chance, with one of its listed values. */
  options(percent, choices) {
    const chosen = Object.entries(choices).filter(() => this.chance(percent));
    return Object.fromEntries(chosen.map(([key, values]) => [key, this.oneOf(...values)]));
  }
}
