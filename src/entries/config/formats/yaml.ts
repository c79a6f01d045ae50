import type * as Yaml from "yaml";
import type { Report } from "../../theme/error.js";
import { TOO_DEEP } from "../../theme/outline.js";
import { treeOfValue, type ThemeNode } from "../../theme/tree.js";
import { failToParse, loadPackage, pointAt } from "./parser.js";
import { lostColorAfter, YamlTree } from "./yaml-tree.js";

// Room for a theme deep inside a larger file, and far from the end of the call stack.
const MAX_OPEN_NODES = 128;

/** YAML forbids tabs in indentation. A tab can only mean one level, unless spaces indent the file to several depths. */
export function withSpaceIndents(text: string): string {
  const [indent = " ", ...others] = new Set(text.match(/^ +(?=[^\s#])/gm));
  return others.length > 0 ? text : text.replace(/^\t+/gm, (tabs) => indent.slice(0, 8).repeat(tabs.length));
}

/** The library's stages are run by hand here, to refuse deep nesting before its recursive stage. */
function* tokensOf(yaml: typeof Yaml, text: string, report: Report): Generator<Yaml.CST.Token> {
  const parser = new yaml.Parser();
  for (const lexeme of new yaml.Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > MAX_OPEN_NODES) report.fail(TOO_DEEP, { path: "", origin: pointAt(parser.offset) });
  }
  yield* parser.end();
}

export function parseYaml(text: string, report: Report): ThemeNode {
  const yaml = loadPackage("yaml") as typeof Yaml;
  // The library's own check for duplicate keys takes quadratic time. The core schema keeps `y` a string.
  const composer = new yaml.Composer({ uniqueKeys: false, schema: "core" });
  const documents = [...composer.compose(tokensOf(yaml, text, report), true, text.length)];

  const [error] = documents.flatMap(({ errors }) => errors.slice(0, 1));
  if (error) {
    // In `[bold, #ff0000]` the comment takes the closing bracket with it.
    const swallowed = /[ \t]#[\da-f]{3,6}\b[^\n#]*[\]}]/i.exec(text.slice(0, error.pos[1]));
    const lost = swallowed && lostColorAfter(text, swallowed.index);
    if (lost) report.fail(lost.fault, { path: "", origin: lost.origin });
    failToParse(report, "YAML", error.message, text, error.pos[0]);
  }

  const [document, extra] = documents.filter(({ contents }) => !yaml.isScalar(contents) || contents.value !== null);
  if (extra) failToParse(report, "YAML", "a theme file holds one document, and this is a second", text, extra.range[0]);
  return document?.contents
    ? new YamlTree(yaml, document, text, report).convert(document.contents)
    : treeOfValue(undefined);
}
