export type Method = (...args: unknown[]) => unknown;

/** Replaces a method on the object itself, and returns what undoes that. */
export function replaceMethod(target: Record<string, unknown>, name: string, method: Method): () => void {
  const before = Object.getOwnPropertyDescriptor(target, name);
  Object.defineProperty(target, name, {
    value: method,
    writable: true,
    configurable: true,
    enumerable: before?.enumerable,
  });
  return () => {
    // Someone has wrapped this method since; it stays under theirs, and must pass calls on untouched.
    if (target[name] !== method) return;
    if (before) Object.defineProperty(target, name, before);
    else delete target[name];
  };
}
