import { typeError } from "../../core/index.js";
import { TOO_DEEP, Unreadable, type ThemeNode } from "../../theme/index.js";
import type { SourceFile } from "../source.js";
import { parseJson } from "./json.js";
import type { Parser } from "./parser.js";
import { pasteError } from "./pasted.js";
import { checkRoomForValues } from "./room.js";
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

export function parserFor(file: string, format: Format | undefined): Parser {
  if (format !== undefined && !PARSERS.has(format)) throw typeError("The format", "json, yaml or toml", format);
  return PARSERS.get(format ?? /\.(\w+)$/.exec(file)?.[1]?.toLowerCase()) ?? parseYaml;
}

/** Parses a file's text. `file` keeps the text, so that it can give the line and column of a fault. */
export function parseFile(file: SourceFile, saved: string, parser: Parser): ThemeNode {
  file.setText(saved, parser === parseYaml ? withSpaceIndents(saved) : saved);
  if (parser !== parseJson) checkRoomForValues(file.text);
  try {
    return parser(file.text);
  } catch (error) {
    if (error instanceof Unreadable) throw pasteError(file.text, parser, error) ?? error;
    // The JSON and TOML parsers use the call stack for nesting.
    throw (error as Error).name === "RangeError" ? new Unreadable(TOO_DEEP) : error;
  }
}
