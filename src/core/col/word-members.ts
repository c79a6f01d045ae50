// Chains and style functions have words of the spec language as members: `Col(x).red`, `Col.red.bold`. There are
// too many words to define ahead, so a proxy at the end of the prototype chain meets each word once. It leaves an
// ordinary getter behind, and later reads never reach the slow proxy.

/** Words can be made up without end, as in `on_#ff8800`. */
const KEPT_GETTERS = 1000;

interface Words {
  /** Whether `word in owner` is true before the word has been read. */
  readonly has: (word: string) => boolean;
  /** The getter of a word, or `undefined` if the owner has no such member. */
  readonly getterFor: (word: string, owner: object) => ((this: object) => unknown) | undefined;
}

/** Gives the owner a member of its own, as an assignment does. */
export function defineOwn(owner: object, key: string, value: unknown): void {
  Reflect.defineProperty(owner, key, { value, configurable: true, writable: true });
}

/** A prototype that has the members of `base`, and the words. */
export function withWordMembers(base: object, words: Words): object {
  let getterCount = 0;
  const proxy = new Proxy(base, {
    has: (_, key) => key in base || (typeof key === "string" && words.has(key)),
    get(_, key, owner: object): unknown {
      const get = typeof key === "string" && !(key in base) ? words.getterFor(key, owner) : undefined;
      if (!get) return Reflect.get(base, key, owner);
      // The setter lets a test replace a member, as it can one that has not been read yet.
      function set(this: object, value: unknown): void {
        defineOwn(this, key as string, value);
      }
      if (getterCount++ < KEPT_GETTERS) Reflect.defineProperty(prototype, key, { get, set });
      return get.call(owner);
    },
  });
  const prototype: object = Object.create(proxy);
  return prototype;
}
