// A layer from an environment variable: `log.error=bold red:field=y,rb:warn=01;33`.
import { environment, excerpt, type Fault, type Fragment } from "../core/index.js";
import { chunksOfFormat } from "../line/index.js";
import { isBound } from "../record/index.js";
import {
  itemOfCodes,
  MAX_DEPTH,
  modelOf,
  type Entry,
  type Group,
  type Layer,
  type Member,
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

/** As in `GCC_COLORS`, digits and semicolons are SGR codes, and nothing is no style. */
function nodeOfValue({ value, valueOrigin: origin }: Pair, under: Member | undefined): ThemeNode {
  const codes = value.trim();
  if (under?.kind === "line" || !/^[\d;]*$/.test(codes)) return { kind: "value", value, origin };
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
  const model = beneath && modelOf(beneath);
  const leaves = new Map<string, Entry>();
  const groups = new Map<string, Pair[]>();
  for (const pair of pairs) {
    const isWhole = beneath?.members.has(pair.name) || isBound(pair.name) || depth > MAX_DEPTH;
    const dot = isWhole ? -1 : pair.name.indexOf(".");
    const key = dot < 0 ? pair.name : pair.name.slice(0, dot);
    if (dot < 0)
      leaves.set(key, { key, origin: pair.origin, node: nodeOfValue(pair, beneath?.members.get(key) ?? model) });
    else if (groups.has(key)) groups.get(key)!.push({ ...pair, name: pair.name.slice(dot + 1) });
    else groups.set(key, [{ ...pair, name: pair.name.slice(dot + 1) }]);
  }
  const nested = Array.from(groups, ([key, members]): Entry => {
    const under = beneath?.members.get(key);
    const at = members[0]!.origin;
    return { key, origin: at, node: treeOf(members, under?.kind === "group" ? under : undefined, depth + 1, at) };
  });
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
