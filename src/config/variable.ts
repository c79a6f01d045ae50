// A layer from an environment variable: `log.error=bold red:field=y,rb:warn=01;33`.
import { environment, excerpt, type Fault, type Fragment } from "../core/index.js";
import { chunksOfFormat, LIST_KINDS, REPORT_OPTIONS, type ValueKind } from "../line/index.js";
import { isBound } from "../record/index.js";
import {
  columnsOf,
  itemOfCodes,
  SECTIONS,
  MAX_THEME_LEVELS,
  modelOf,
  type Entry,
  type Group,
  type Layer,
  type Origin,
  type Report,
  type ThemeNode,
} from "../theme/index.js";
import { SourceFile } from "./source.js";

interface Pair {
  readonly name: string;
  readonly origin: Origin;
  readonly value: string;
  readonly valueOrigin: Origin;
}

/** An option of a table is a number, `true`, `false` or text. Commas separate the members of a list. */
function optionNode({ value, valueOrigin: origin }: Pair, isList: boolean): ThemeNode {
  const nodeOf = (text: string): ThemeNode => {
    return { kind: "value", origin, value: /^(?:true|false|0|[1-9]\d{0,8})$/.test(text) ? JSON.parse(text) : text };
  };
  const members = isList ? value.split(",").map((member) => member.trim()) : [];
  return members.length > 1 ? { kind: "list", origin, items: () => members.map(nodeOf) } : nodeOf(value.trim());
}

function optionKindOf(name: string): ValueKind | "format" | "style" | undefined {
  if (name.startsWith("where.")) return "wanted";
  return Object.hasOwn(REPORT_OPTIONS, name) ? REPORT_OPTIONS[name as keyof typeof REPORT_OPTIONS].holds : undefined;
}

/** As in `GCC_COLORS`, digits and semicolons are SGR codes, and nothing is no style. */
function nodeOfValue(pair: Pair, beneath: Group | undefined): ThemeNode {
  const { name, value, valueOrigin: origin } = pair;
  const option = beneath?.isTable ? optionKindOf(name) : undefined;
  if (option === "format" && value === "false") return { kind: "value", value: false, origin };
  if (option && option !== "format" && option !== "style") return optionNode(pair, LIST_KINDS.includes(option));
  const under = beneath && (beneath.members.get(name) ?? modelOf(beneath));
  const codes = value.trim();
  if (option === "format" || under?.kind === "line" || columnsOf(under) || !/^[\d;]*$/.test(codes))
    return { kind: "value", value, origin };
  const item = itemOfCodes(codes);
  if (item) return { kind: "value", value: item, origin };
  const hint = Number(codes) < 256 ? `38;5;${Number(codes)}` : undefined;
  const advice = "Here digits and semicolons are SGR codes, as in 01;34";
  return {
    kind: "fault",
    fault: { code: "unknown_code", title: `Unknown SGR codes: ${excerpt(codes)}`, hint, advice },
    origin,
  };
}

/** The fragments between colons that are not blank. A colon inside a line format's braces separates nothing. */
function splitAtColons(text: string): Fragment[] {
  const outsideBraces = chunksOfFormat(text).filter(({ kind, depth }) => kind === "text" && depth === 0);
  const ends = outsideBraces.flatMap((chunk) =>
    Array.from(chunk.text.matchAll(/:/g), ({ index }) => chunk.start + index),
  );
  return [...ends, text.length].flatMap((end, index) => {
    const fragment = text.slice(index === 0 ? 0 : ends[index - 1]! + 1, end).trimStart();
    return fragment ? { text: fragment, start: end - fragment.length } : [];
  });
}

function pairsOf(file: SourceFile, text: string, report: Report): Pair[] {
  return splitAtColons(text).flatMap(({ text: pair, start }) => {
    const equals = pair.indexOf("=");
    const origin = { start, end: start + pair.length };
    if (equals > 0) {
      const valueOrigin = { ...origin, start: start + equals + 1 };
      return [{ name: pair.slice(0, equals).trim(), origin, value: pair.slice(equals + 1), valueOrigin }];
    }
    const fault: Fault = {
      code: "syntax",
      title: `Expected name=spec, not ${excerpt(pair)}`,
      advice: "Colons go between pairs",
    };
    report.add(fault, { path: "", file, origin });
    return [];
  });
}

/** A dotted name goes down through groups, unless a key has that whole name. Of two equal names the later wins. */
function treeOf(pairs: readonly Pair[], beneath: Group | undefined, depth: number, origin?: Origin): ThemeNode {
  const leaves = new Map<string, Entry>();
  const conditions = new Map<string, Entry>();
  const groups = new Map<string, Pair[]>();
  for (const pair of pairs) {
    const isWhole = beneath?.members.has(pair.name) || isBound(pair.name) || depth > MAX_THEME_LEVELS;
    const dot = isWhole ? -1 : pair.name.indexOf(".");
    const key = dot < 0 ? pair.name : pair.name.slice(0, dot);
    const isCondition = beneath?.isTable && key === "where" && dot > 0;
    if (isCondition)
      conditions.set(pair.name, {
        key: pair.name.slice(dot + 1),
        origin: pair.origin,
        node: nodeOfValue(pair, beneath),
      });
    else if (dot < 0) leaves.set(key, { key, origin: pair.origin, node: nodeOfValue(pair, beneath) });
    else if (groups.has(key)) groups.get(key)!.push({ ...pair, name: pair.name.slice(dot + 1) });
    else groups.set(key, [{ ...pair, name: pair.name.slice(dot + 1) }]);
  }
  const nested = Array.from(groups, ([key, members]): Entry => {
    // A section has the shape of the whole theme.
    const under = beneath?.members.get(key) ?? (SECTIONS.has(key) ? beneath : undefined);
    const at = members[0]!.origin;
    return { key, origin: at, node: treeOf(members, under?.kind === "group" ? under : undefined, depth + 1, at) };
  });
  if (conditions.size > 0)
    nested.push({ key: "where", origin, node: { kind: "group", origin, entries: () => [...conditions.values()] } });
  return { kind: "group", origin, entries: () => [...leaves.values(), ...nested] };
}

/** One layer, or none if the variable is not set. */
export function variableLayers(name: string | undefined, order: number): Layer[] {
  const text = name && environment()[name];
  // A name such as `toString` gives an inherited method.
  if (!text || typeof text !== "string") return [];
  const file = new SourceFile(name, order);
  file.setText(text);
  return [{ file, read: (beneath, report) => treeOf(pairsOf(file, text, report), beneath, 1) }];
}
