// A theme as it was written, whether in code or in a file of any format.
import type { Fault } from "../../core/index.js";
import { isA, isMap } from "../../text/index.js";
import { TABLE } from "../members.js";

/** A stretch of a file's text. */
export interface Origin {
  readonly start: number;
  readonly end: number;
}

export interface Entry {
  readonly key: string;
  readonly origin?: Origin;
  readonly node: ThemeNode;
  /** The name that its faults give, if its key was not written. */
  readonly shownPath?: string;
}

/** Children are read on demand, so that a cycle or a flood of aliases meets the limits before it is expanded. */
export type ThemeNode = { readonly origin?: Origin } & (
  | { readonly kind: "group"; entries(): readonly Entry[] }
  | { readonly kind: "list"; items(): readonly ThemeNode[] }
  | {
      readonly kind: "value";
      readonly value: unknown;
      readonly hasOnlyComments?: boolean;
      /** A number as the file spells it. */ readonly written?: string;
    }
  | { readonly kind: "fault"; readonly fault: Fault }
);

export function treeOfValue(value: unknown): ThemeNode {
  if (Array.isArray(value)) return { kind: "list", items: () => Array.from(value, treeOfValue) };
  // A table from another theme is a function that has its keys beside those of any line format.
  if (typeof value === "function" && TABLE in value)
    return treeOfValue({ ...value, format: undefined, fields: undefined });
  if (!isA("Object", value) && !isA("Module", value) && !isMap(value)) return { kind: "value", value };
  return {
    kind: "group",
    entries: () =>
      (isMap(value) ? [...value] : Object.entries(value as object))
        .filter(([, child]) => child !== undefined)
        .map(([key, child]) => ({ key: String(key), node: treeOfValue(child) })),
  };
}

export function isEmpty(node: ThemeNode): boolean {
  return node.kind === "value" && (node.value === null || node.value === undefined);
}

/** A stand-in of the node's type, for a message that says what it is. */
export function sampleOf(node: ThemeNode): unknown {
  return node.kind === "value" ? node.value : node.kind === "list" ? [] : {};
}
