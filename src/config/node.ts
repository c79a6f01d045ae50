// The one way from this folder to Node's own modules, which Bun and Deno have too. An `import` of them would break a
// bundle for a browser, and would slow down an app that reads no file.
import { packages } from "#parsers";

/** Node 22.0 to 22.2 lack `getBuiltinModule`. They get the loader of the parsers, which can `require` a module too. */
function builtin(name: string): unknown {
  return (
    globalThis.process?.getBuiltinModule?.(name) ?? (packages as { builtin?(name: string): unknown }).builtin?.(name)
  );
}

/** The module for files, or `undefined` where there are none. */
export function nodeFiles(): typeof import("node:fs") | undefined {
  return builtin("node:fs") as ReturnType<typeof nodeFiles>;
}

export function nodeUrls(): typeof import("node:url") | undefined {
  return builtin("node:url") as ReturnType<typeof nodeUrls>;
}

export function heapSize(): number | undefined {
  return (builtin("node:v8") as typeof import("node:v8") | undefined)?.getHeapStatistics().heap_size_limit;
}
