// In Node, `console` writes through `process.stdout` and `process.stderr`. In Bun and Deno it writes past them, and so
// past a tint or a status line. There its methods are replaced by those of Node's `Console` for as long as that matters.
import { createCol } from "../core/index.js";
import { replaceMethod, type Method } from "./replace-method.js";

type Methods = Record<string, Method>;

/** Timers and counters are not listed, since a second console would not know those that have been started. */
const PRINTERS = {
  stdout: ["log", "info", "debug", "dir", "dirxml", "table", "group", "groupCollapsed", "groupEnd"],
  stderr: ["warn", "error", "trace", "assert"],
};

/** If the program has put its own function there, that must still be called. */
function isBuiltIn(method: unknown): boolean {
  return String(method).includes("[native code]");
}

function replacement(name: string, builtIn: Method, print: Method): Method {
  if (!name.startsWith("group")) return print;
  // A group may outlast the replacement, so the built-in console follows its indent. With no label it prints nothing.
  return (...labels) => {
    builtIn.call(console);
    print(...labels);
  };
}

/** Makes `console` write through the stream, if it should and does not. Returns the functions that undo this. */
export function routeConsole(stream: object): (() => void)[] {
  const { bun, deno } = globalThis.process?.versions ?? {};
  if (!bun && !deno) return [];
  const names = (["stdout", "stderr"] as const).flatMap((name) => (process[name] === stream ? PRINTERS[name] : []));
  if (names.length === 0) return [];
  // Not an import, so that this entry point still bundles for a browser.
  const { Console } = process.getBuiltinModule("node:console");
  // Left to itself, `Console` would read variables that Deno may have no permission for.
  const colorMode = createCol({ stream }).isColorSupported;
  const routed = new Console({ stdout: process.stdout, stderr: process.stderr, colorMode }) as unknown as Methods;
  const builtIn = console as unknown as Methods;
  return names
    .filter((name) => isBuiltIn(builtIn[name]))
    .map((name) => replaceMethod(builtIn, name, replacement(name, builtIn[name]!, routed[name]!)));
}
