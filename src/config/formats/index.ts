import { getHeapStatistics } from "node:v8";
import { withThousands, limitFault, typeError } from "../../core/index.js";
import { TOO_DEEP } from "../../theme/outline.js";
import { Unreadable } from "../../theme/report.js";
import type { ThemeNode } from "../../theme/tree.js";
import type { SourceFile } from "../source.js";
import { parseJson } from "./json.js";
import { pointAt, type Parser } from "./parser.js";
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

/** The YAML and TOML parsers keep up to 2 kB for a value. In a heap of 2 GB, any file within the size limit fits. */
const HEAP_BYTES_FOR_A_VALUE = 3000;
const VALUE_START = /[,[{]|- |\n(?=[ \t]*[^\s#-])/g;

function checkHeapRoom(text: string): void {
  const most = Math.floor(getHeapStatistics().heap_size_limit / HEAP_BYTES_FOR_A_VALUE);
  if (text.length <= most) return;
  let count = 0;
  for (const { index } of text.matchAll(VALUE_START)) {
    if (++count <= most) continue;
    throw new Unreadable(limitFault("Too many values", `${withThousands(most)} in a heap of this size`), {
      origin: pointAt(index),
    });
  }
}

export function parserFor(file: string, format: Format | undefined): Parser {
  if (format !== undefined && !PARSERS.has(format)) throw typeError("The format", "json, yaml or toml", format);
  return PARSERS.get(format ?? /\.(\w+)$/.exec(file)?.[1]?.toLowerCase()) ?? parseYaml;
}

/** Parses a file's text. `file` keeps the text, so that it can give the line and column of a fault. */
export function parseFile(file: SourceFile, saved: string, parser: Parser): ThemeNode {
  file.setText(saved, parser === parseYaml ? withSpaceIndents(saved) : saved);
  if (parser !== parseJson) checkHeapRoom(file.text);
  try {
    return parser(file.text);
  } catch (error) {
    // The JSON and TOML parsers use the call stack for nesting.
    throw (error as Error).name === "RangeError" ? new Unreadable(TOO_DEEP) : error;
  }
}
