import { typeError } from "../../../core/index.js";
import { Report } from "../../theme/error.js";
import { TOO_DEEP } from "../../theme/outline.js";
import type { ThemeNode } from "../../theme/tree.js";
import { readText } from "../read.js";
import { SourceFile } from "../source.js";
import { parseJson } from "./json.js";
import type { Parser } from "./parser.js";
import { parseToml } from "./toml.js";
import { parseYaml, withSpaceIndents } from "./yaml.js";

export type Format = "json" | "yaml" | "toml";

const PARSERS = new Map<unknown, Parser>([
  ["json", parseJson],
  ["jsonc", parseJson],
  ["toml", parseToml],
  ["yaml", parseYaml],
  ["yml", parseYaml],
]);

/** A file's tree, and the report that knows the lines of its text. */
export function parseFile(file: string, format: Format | undefined): { root: ThemeNode; report: Report } {
  if (format !== undefined && !PARSERS.has(format)) throw typeError("The format", "json, yaml or toml", format);
  const parser = PARSERS.get(format ?? /\.(\w+)$/.exec(file)?.[1]?.toLowerCase()) ?? parseYaml;
  const text = parser === parseYaml ? withSpaceIndents(readText(file)) : readText(file);
  const report = new Report(new SourceFile(file, text));
  try {
    return { root: parser(text, report), report };
  } catch (error) {
    // The JSON and TOML parsers use the call stack for nesting, and the TOML one for a string's characters too.
    if ((error as Error).name !== "RangeError") throw error;
    return report.fail({ ...TOO_DEEP, advice: "Or a string is far too long" }, { path: "" });
  }
}
