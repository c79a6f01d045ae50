import type * as Toml from "toml-eslint-parser";
import { tomlPackage } from "#parsers";
import { MAX_SPEC_LENGTH } from "../../core/index.js";
import { duplicateFault, treeOfValue, Unreadable, type Entry, type Origin, type ThemeNode } from "../../theme/index.js";
import { failToParse, originOfRange, pointAt, scalarNode, type Parser } from "./parser.js";
import { ifItFits } from "./room.js";

type Key = Toml.AST.TOMLBare | Toml.AST.TOMLQuoted;

/** A table under construction: headers and dotted keys add to it from anywhere in the file. */
type Table = Map<string, Entry & { readonly table?: Table }>;

function nameOf(key: Key): string {
  return key.type === "TOMLBare" ? key.name : key.value;
}

function groupOf(table: Table, origin?: Origin): ThemeNode {
  return { kind: "group", origin, entries: () => [...table.values()] };
}

/** The table at a path. What lies inside an array of tables is no part of a theme, and goes to a table of its own. */
function tableAt(root: Table, keys: readonly Key[]): Table {
  return keys.reduce((parent: Table, key) => {
    const name = nameOf(key);
    if (!parent.has(name)) {
      const table: Table = new Map();
      parent.set(name, { key: name, origin: originOfRange(key), node: groupOf(table, originOfRange(key)), table });
    }
    return parent.get(name)!.table ?? new Map();
  }, root);
}

function put(table: Table, { keys }: Toml.AST.TOMLKey, node: ThemeNode): void {
  const key = keys.at(-1)!;
  tableAt(table, keys.slice(0, -1)).set(nameOf(key), { key: nameOf(key), origin: originOfRange(key), node });
}

function fill(table: Table, body: readonly (Toml.AST.TOMLKeyValue | Toml.AST.TOMLTable)[], text: string): Table {
  for (const part of body) {
    const origin = originOfRange(part.key);
    if (part.type === "TOMLKeyValue") put(table, part.key, toNode(part.value, text));
    else if (part.kind === "standard") fill(tableAt(table, part.key.keys), part.body, text);
    else put(table, part.key, { kind: "list", origin, items: () => [groupOf(new Map(), origin)] });
  }
  return table;
}

function toNode(node: Toml.AST.TOMLContentNode, text: string): ThemeNode {
  const origin = originOfRange(node);
  if (node.type === "TOMLInlineTable") return groupOf(fill(new Map(), node.body, text), origin);
  if (node.type === "TOMLArray")
    return { kind: "list", origin, items: () => node.elements.map((element) => toNode(element, text)) };
  return scalarNode(node.value, text, origin);
}

/** A string that is not closed takes the rest, which keeps the scan linear. */
const COMMENT_OR_STRING =
  /#.*|"""(?:\\[^]|[^\\])*?"{3,5}|'{3}[^]*?'{3,5}|"(?!"")(?:\\.|[^"\\\n])*"|'(?!'')[^'\n]*'|(["'][^]*)/g;

/**
 * A very long string overflows the parser's call stack. Such a string is too long for a spec anyway, so it is replaced
 * by one that is just past the limit. Padding keeps all other offsets unchanged.
 */
function withShortStrings(text: string): string {
  if (text.length <= MAX_SPEC_LENGTH) return text;
  return text.replace(COMMENT_OR_STRING, (token, unclosed) => {
    const isTooLong = token.length > MAX_SPEC_LENGTH * 1.5 && !token.startsWith("#") && !unclosed;
    return isTooLong ? `"${"_".repeat(MAX_SPEC_LENGTH + 1)}"`.padEnd(token.length) : token;
  });
}

/** A key, and a value that starts as a style does: `brand = #f00`, `warn = bold red`. */
const UNQUOTED = /^(?<key>[\w \t.-]+=[ \t]*)(?:[#$]\w|[a-z_])/i;

/** Throws if the fault at an offset comes from a value without quotes. After a `#`, the parser notices only on a later line. */
function checkQuoted(text: string, offset: number): void {
  const lineStart = text.lastIndexOf("\n", text.slice(0, offset).trimEnd().length - 1) + 1;
  const key = UNQUOTED.exec(text.slice(lineStart))?.groups!.key;
  if (key === undefined || /^(?:true|false|inf|nan)\b/.test(text.slice(lineStart + key.length))) return;
  failToParse("TOML", "text needs quotes", text, lineStart + key.length, 'Quote the value, as in "bold red"');
}

const KEY_ADVICE = 'A key with $ or + needs quotes, as in "$extends" or "70+"';

function parseToml(text: string): ThemeNode {
  const { parseTOML, ParseError } = tomlPackage();
  try {
    const [{ body }] = parseTOML(withShortStrings(text), { tomlVersion: "1.1" }).body;
    return body.length > 0 ? groupOf(fill(new Map(), body, text)) : treeOfValue(undefined);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { message, index } = error;
    if (!message.includes("multiple times")) {
      checkQuoted(text, index);
      failToParse("TOML", message, text, index, /[$+]/.test(text.charAt(index)) ? KEY_ADVICE : undefined);
    }
    const key = /^[^=\]\n]*/.exec(text.slice(index))![0].trim();
    throw new Unreadable(duplicateFault(key), { origin: pointAt(index) });
  }
}

export const TOML_PARSER: Parser = { parse: parseToml, prepare: ifItFits };
