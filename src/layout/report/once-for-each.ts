import { keyShortener } from "../../record/index.js";

/** Most columns repeat a few values. This gives a function that calls `read` once for each different one. */
export function onceForEach<Result>(read: (value: unknown) => Result): (value: unknown) => Result {
  const [known, shortened] = [new Map<unknown, Result>(), keyShortener()];
  return (value) => {
    const key = shortened(value);
    let result = known.get(key);
    if (result === undefined) known.set(key, (result = read(value)));
    return result;
  };
}
