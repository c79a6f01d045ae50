// The one way from this folder to Node's own modules, which Bun and Deno have too. An `import` of them would break a
// bundle for a browser, and would slow down an app that reads no file.
import { requireBuiltin } from "#parsers";

interface Modules {
  "node:fs": typeof import("node:fs");
  "node:os": typeof import("node:os");
  "node:path": typeof import("node:path");
  "node:url": typeof import("node:url");
  "node:v8": typeof import("node:v8");
}

/**
 * Gives `undefined` in a browser. Node 22.0 to 22.2 lack `getBuiltinModule`. They get the loader of the parsers, which
 * can `require` a module too.
 */
export function nodeModule<Name extends keyof Modules>(name: Name): Modules[Name] | undefined {
  return (globalThis.process?.getBuiltinModule?.(name) ?? requireBuiltin?.(name)) as Modules[Name] | undefined;
}
