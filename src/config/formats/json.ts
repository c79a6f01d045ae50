import type * as Jsonc from "jsonc-parser";
import { jsonPackage } from "#parsers";
import { straysAsEscapes } from "../../text/index.js";
import { treeOfValue, type Entry, type Origin, type ThemeNode } from "../../theme/index.js";
import { failToParse, scalarNode, type Parser } from "./parser.js";

function originOf({ offset, length }: Jsonc.Node): Origin {
  return { start: offset, end: offset + length };
}

function toEntry(property: Jsonc.Node, text: string): Entry {
  const [key, value] = property.children as [Jsonc.Node, Jsonc.Node];
  return { key: straysAsEscapes(key.value), origin: originOf(key), node: toNode(value, text) };
}

function toNode(node: Jsonc.Node, text: string): ThemeNode {
  const origin = originOf(node);
  const { type, children = [], value } = node;
  if (type === "object") return { kind: "group", origin, entries: () => children.map((child) => toEntry(child, text)) };
  if (type === "array") return { kind: "list", origin, items: () => children.map((child) => toNode(child, text)) };
  return scalarNode(value, text, origin);
}

function parseJson(text: string): ThemeNode {
  const { parseTree, printParseErrorCode } = jsonPackage();
  const errors: Jsonc.ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error) {
    const cause = printParseErrorCode(error.error).replace(/\B[A-Z]/g, " $&");
    const isUnquoted = cause === "Invalid Symbol" && error.offset + error.length < text.trimEnd().length;
    const advice = isUnquoted ? "Put each name and each text in double quotes" : undefined;
    failToParse("JSON", cause.toLowerCase(), text, error.offset, advice);
  }
  return root ? toNode(root, text) : treeOfValue(undefined);
}

export const JSON_PARSER: Parser = { parse: parseJson };
