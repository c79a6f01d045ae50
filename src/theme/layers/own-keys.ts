// Tells the keys that speak of a layer itself from its entries. Stored themes may have entries of those names.
import { isLineFormat, optionValueFault, REPORT_OPTIONS } from "../../line/index.js";
import { localeFault } from "../../record/index.js";
import { DEFS, isSpecText, modelOf, TABLE, type Group } from "../members.js";
import { isEmpty, sampleOf, treeOfValue, type Entry, type ThemeNode } from "./tree.js";
import { isLineValue, isStyleNode } from "./values.js";
import { SECTIONS } from "./variants.js";

export const EXTENDS = "$extends";
export const LOCALE = "$locale";
const SCHEMA = "$schema";

/** The keys that any layer may have at its top. */
export const NEW_KEYS: readonly string[] = [EXTENDS, LOCALE, ...SECTIONS.keys(), DEFS, SCHEMA];

/** What is known of a layer before its keys are read. */
export interface Surroundings {
  readonly beneath: Group | undefined;
  readonly keepsShape: boolean;
  readonly isPreset: (name: unknown) => boolean;
}

/** `$locale: ru` is Russian, and also red and underlined. Where any key is allowed, it is both. */
export type Role = "entry" | "own" | "both" | "none";

/** Editors find a file's schema under the key `$schema`. */
function namesSchema(value: unknown): boolean {
  return typeof value === "string" && (value.includes("/") || !isSpecText(value));
}

export function isKnownLocale(value: unknown): boolean {
  return !localeFault(value) && Intl.NumberFormat.supportedLocalesOf(value as string).length > 0;
}

export function namesIn(node: ThemeNode): readonly ThemeNode[] {
  return node.kind === "list" ? node.items() : isEmpty(node) ? [] : [node];
}

/** The role of a key at the top of a layer. */
export function roleOf({ key, node }: Entry, { beneath, keepsShape, isPreset }: Surroundings): Role {
  const value = sampleOf(node);
  const isBeneath = beneath?.members.has(key);
  if (key === SCHEMA) return !isBeneath && namesSchema(value) ? "none" : "entry";
  if (key === DEFS || !NEW_KEYS.includes(key) || (keepsShape && isBeneath)) return "entry";
  if (SECTIONS.has(key) && (node.kind === "group" || isEmpty(node))) return !keepsShape && isBeneath ? "entry" : "own";
  const model = keepsShape ? modelOf(beneath!) : undefined;
  const isEntryValue = (node.kind === "group" && !keepsShape) || isLineValue(value, model?.kind === "line");
  if ((keepsShape && !model) || isEmpty(node) || !(isEntryValue || isStyleNode(node))) return "own";
  if (key === LOCALE && isKnownLocale(value)) return "both";
  return key === EXTENDS && namesIn(node).some((name) => isPreset(sampleOf(name))) ? "own" : "entry";
}

export function hasColumns(entries: readonly Entry[]): boolean {
  return entries.some(({ key, node }) => key === TABLE && (node.kind === "fault" || isLineValue(sampleOf(node))));
}

/**
 * A user's file may give a table only options, since the app has its columns. To check such a file alone, this adds
 * columns to a group of options of which one is plainly no style.
 */
export function withAnyColumns(entries: readonly Entry[]): Entry[] | undefined {
  const isPlainlyOption = ({ key, node }: Entry): boolean => {
    const { holds } = REPORT_OPTIONS[key as keyof typeof REPORT_OPTIONS];
    const [first = node] = namesIn(node);
    if (holds === "format" || holds === "style" || isStyleNode(node) || isLineFormat(String(sampleOf(node))))
      return false;
    return !optionValueFault(key, holds, sampleOf(first));
  };
  const areOptions = entries.every(({ key }) => Object.hasOwn(REPORT_OPTIONS, key)) && entries.some(isPlainlyOption);
  return areOptions ? [{ key: TABLE, node: treeOfValue("{...}") }, ...entries] : undefined;
}
