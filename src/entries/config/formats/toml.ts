import type * as Toml from "toml-eslint-parser";
import type { Report } from "../../theme/error.js";
import { duplicateFault } from "../../theme/outline.js";
import { treeOfValue, type Entry, type Origin, type ThemeNode } from "../../theme/tree.js";
import { failToParse, loadPackage, originOfRange, pointAt } from "./parser.js";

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

function fill(table: Table, body: readonly (Toml.AST.TOMLKeyValue | Toml.AST.TOMLTable)[]): Table {
  for (const part of body) {
    const origin = originOfRange(part.key);
    if (part.type === "TOMLKeyValue") put(table, part.key, toNode(part.value));
    else if (part.kind === "standard") fill(tableAt(table, part.key.keys), part.body);
    else put(table, part.key, { kind: "list", origin, items: () => [groupOf(new Map(), origin)] });
  }
  return table;
}

function toNode(node: Toml.AST.TOMLContentNode): ThemeNode {
  const origin = originOfRange(node);
  if (node.type === "TOMLInlineTable") return groupOf(fill(new Map(), node.body), origin);
  if (node.type === "TOMLArray") return { kind: "list", origin, items: () => node.elements.map(toNode) };
  return { kind: "value", origin, value: node.value };
}

export function parseToml(text: string, report: Report): ThemeNode {
  const { parseTOML, ParseError } = loadPackage("toml-eslint-parser") as typeof Toml;
  try {
    const [{ body }] = parseTOML(text, { tomlVersion: "1.1" }).body;
    return body.length > 0 ? groupOf(fill(new Map(), body)) : treeOfValue(undefined);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { message, index } = error;
    if (!message.includes("multiple times")) failToParse(report, "TOML", message, text, index);
    const key = /^[^=\]\n]*/.exec(text.slice(index))![0].trim();
    return report.fail(duplicateFault(key), { path: "", origin: pointAt(index) });
  }
}
