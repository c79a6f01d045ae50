import { typeError } from "../../core/index.js";
import { TOO_DEEP, Unreadable, type ThemeNode } from "../../theme/index.js";
import type { SourceFile } from "../source.js";
import type { Parser } from "./parser.js";
import { pasteError } from "./pasted.js";

export type Format = "json" | "yaml" | "toml";

/** The parsers that an entry point holds. */
export interface Parsers extends Partial<Record<Format, Parser>> {
  /** The format of a file whose name does not tell. */
  readonly usual: Format;
}

/** The format that each extension stands for. The option `format` takes these too. */
const FORMATS: Readonly<Record<string, Format>> = {
  yaml: "yaml",
  yml: "yaml",
  json: "json",
  jsonc: "json",
  toml: "toml",
};

const formatNamed = (name = ""): Format | undefined => (Object.hasOwn(FORMATS, name) ? FORMATS[name] : undefined);

export function formatOfFile(file: string): Format | undefined {
  return formatNamed(/\.(\w+)$/.exec(file)?.[1]?.toLowerCase());
}

export function checkFormat(format: unknown): Format | undefined {
  const known = typeof format === "string" ? formatNamed(format) : undefined;
  if (format !== undefined && !known) throw typeError("The format", "json, yaml or toml", format);
  return known;
}

export function parserFor(format: Format, parsers: Parsers): Parser {
  const parser = parsers[format];
  if (parser) return parser;
  const title = `This is ${format.toUpperCase()}, and colfmt/config/${parsers.usual} reads only ${parsers.usual.toUpperCase()}`;
  throw new Unreadable({ code: "invalid_type", title, advice: "To read every format, an app imports colfmt/config" });
}

/** Parses a file's text. `file` keeps the text, so that it can give the line and column of a fault. */
export function parseFile(file: SourceFile, saved: string, { prepare, parse }: Parser): ThemeNode {
  file.setText(saved);
  if (prepare) file.setText(saved, prepare(saved));
  try {
    return parse(file.text);
  } catch (error) {
    if (error instanceof Unreadable) throw pasteError(file.text, parse, error) ?? error;
    // The JSON and TOML parsers use the call stack for nesting.
    throw (error as Error).name === "RangeError" ? new Unreadable(TOO_DEEP) : error;
  }
}
