// The one way from this folder to Node's own modules, which Bun and Deno have too. An `import` of them would break a
// bundle for a browser, and would slow down an app that reads no file.

/** The module for files, or `undefined` where there are none. */
export function nodeFiles(): typeof import("node:fs") | undefined {
  return globalThis.process?.getBuiltinModule?.("node:fs");
}

export function nodeUrls(): typeof import("node:url") | undefined {
  return globalThis.process?.getBuiltinModule?.("node:url");
}
