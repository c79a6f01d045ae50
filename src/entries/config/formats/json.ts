import type * as Jsonc from "jsonc-parser";
import type { Report } from "../../theme/error.js";
import { treeOfValue, type Entry, type Origin, type ThemeNode } from "../../theme/tree.js";
import { failToParse, loadPackage } from "./parser.js";

function originOf({ offset, length }: Jsonc.Node): Origin {
  return { start: offset, end: offset + length };
}

function toEntry(property: Jsonc.Node): Entry {
  const [key, value] = property.children as [Jsonc.Node, Jsonc.Node];
  return { key: key.value, origin: originOf(key), node: toNode(value) };
}

function toNode(node: Jsonc.Node): ThemeNode {
  const origin = originOf(node);
  const { type, children = [], value } = node;
  if (type === "object") return { kind: "group", origin, entries: () => children.map(toEntry) };
  if (type === "array") return { kind: "list", origin, items: () => children.map(toNode) };
  return { kind: "value", origin, value };
}

export function parseJson(text: string, report: Report): ThemeNode {
  const { parseTree, printParseErrorCode } = loadPackage("jsonc-parser") as typeof Jsonc;
  const errors: Jsonc.ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error) {
    const cause = printParseErrorCode(error.error).replace(/\B[A-Z]/g, " $&");
    failToParse(report, "JSON", cause.toLowerCase(), text, error.offset);
  }
  return root ? toNode(root) : treeOfValue(undefined);
}
