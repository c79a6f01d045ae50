import { createRequire } from "node:module";
import { escapeControls } from "../../../core/index.js";
import type { Report } from "../../theme/error.js";
import type { Origin, ThemeNode } from "../../theme/tree.js";

export type Parser = (text: string, report: Report) => ThemeNode;

/** Loads a parser's package when a file needs it. `import()` would make `loadTheme` asynchronous. */
export const loadPackage: (name: string) => unknown = createRequire(import.meta.url);

/** The YAML and TOML parsers both give a node's offsets as `range`. */
export function originOfRange({
  range: [start, end],
}: {
  readonly range: readonly [number, number, ...number[]];
}): Origin {
  return { start, end };
}

export function pointAt(offset: number): Origin {
  return { start: offset, end: offset };
}

export function failToParse(report: Report, format: string, cause: string, text: string, offset: number): never {
  const end = text.trimEnd().length;
  const advice = offset >= end ? "The file ends too soon; is it cut off?" : undefined;
  const title = `Invalid ${format}: ${escapeControls(cause.slice(0, 200))}`;
  return report.fail({ code: "syntax", title, advice }, { path: "", origin: pointAt(Math.min(offset, end)) });
}
