import type * as Yaml from "yaml";
import { yamlPackage } from "#parsers";
import { TOO_DEEP, treeOfValue, Unreadable, type ThemeNode } from "../../theme/index.js";
import { failToParse, pointAt, type Parser } from "./parser.js";
import { ifItFits } from "./room.js";
import { unquotedLineAt } from "./yaml-braces.js";
import { lostColorAfter } from "./yaml-comments.js";
import { quotingAdvice } from "./yaml-quotes.js";
import { YamlTree, type YamlPackage } from "./yaml-tree.js";

// Room for a theme deep inside a larger file, and far from the end of the call stack.
const MAX_OPEN_YAML_NODES = 128;

/** YAML forbids tabs in indentation. A tab can only mean one level, unless spaces indent the file to several depths. */
function withSpaceIndents(text: string): string {
  const [indent = " ", ...others] = new Set(text.match(/^ +(?=[^\s#])/gm));
  return others.length > 0 ? text : text.replace(/^\t+/gm, (tabs) => indent.slice(0, 8).repeat(tabs.length));
}

/** The library's stages are run by hand here, to refuse deep nesting before its recursive stage. */
function* tokensOf(yaml: YamlPackage, text: string): Generator<Yaml.CST.Token> {
  const parser = new yaml.Parser();
  for (const lexeme of new yaml.Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > MAX_OPEN_YAML_NODES) throw new Unreadable(TOO_DEEP, { origin: pointAt(parser.offset) });
  }
  yield* parser.end();
}

/** The library makes an `Error` for each fault. With their stacks, a broken file's would take a gigabyte. */
function withoutStacks<Result>(work: () => Result): Result {
  const { stackTraceLimit } = Error;
  // `Reflect.set` does not throw if the program has frozen `Error`.
  Reflect.set(Error, "stackTraceLimit", 0);
  try {
    return work();
  } finally {
    Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  }
}

function parseYaml(text: string): ThemeNode {
  const yaml = yamlPackage();
  // The library's own check for duplicate keys takes quadratic time. The core schema keeps `y` a string, and
  // without the known tags `!!omap` and its like are plain lists.
  const composer = new yaml.Composer({ uniqueKeys: false, schema: "core", resolveKnownTags: false });
  const documents = withoutStacks(() => [...composer.compose(tokensOf(yaml, text), true, text.length)]);

  const [error] = documents.flatMap(({ errors }) => errors.slice(0, 1));
  if (error) {
    // In `[bold, #ff0000]` the comment takes the closing bracket with it.
    const swallowed = /[ \t]#[\da-f]{3,6}\b[^\n#]*[\]}]/i.exec(text.slice(0, error.pos[1]));
    const lost = swallowed && lostColorAfter(text, swallowed.index);
    if (lost) throw new Unreadable(lost.fault, { origin: lost.origin });
    const unquoted = unquotedLineAt(text, error.pos[0]);
    if (unquoted) throw new Unreadable(unquoted.fault, { origin: pointAt(unquoted.offset) });
    failToParse("YAML", error.message, text, error.pos[0], quotingAdvice(text, error.pos[0]));
  }

  const [document, extra] = documents.filter(({ contents }) => !yaml.isScalar(contents) || contents.value !== null);
  if (extra) failToParse("YAML", "a theme file holds one document, and this is a second", text, extra.range[0]);
  return document?.contents ? new YamlTree(yaml, document, text).convert(document.contents) : treeOfValue(undefined);
}

export const YAML_PARSER: Parser = { parse: parseYaml, prepare: (saved) => withSpaceIndents(ifItFits(saved)) };
