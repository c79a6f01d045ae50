// From the pairs of an environment variable to a layer's tree. What a value means depends on what it overrides.
import { excerpt } from "../core/index.js";
import { LIST_KINDS, REPORT_OPTIONS } from "../line/index.js";
import { isBound } from "../record/index.js";
import {
  itemOfCodes,
  MAX_THEME_DEPTH,
  modelOf,
  SECTIONS,
  TABLE,
  type Entry,
  type Group,
  type Origin,
  type ThemeNode,
} from "../theme/index.js";

export interface Pair {
  readonly name: string;
  readonly origin: Origin;
  readonly value: string;
  readonly valueOrigin: Origin;
}

const WHERE = "where.";

const textNode = ({ value, valueOrigin: origin }: Pair): ThemeNode => ({ kind: "value", value, origin });

/** As in `GCC_COLORS`, digits and semicolons are SGR codes, and nothing is no style. */
function styleNode(pair: Pair): ThemeNode {
  const [codes, origin] = [pair.value.trim(), pair.valueOrigin];
  if (!/^[\d;]*$/.test(codes)) return textNode(pair);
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

/** An option of a table is a number, `true`, `false` or text. Commas separate the members of a list. */
function optionNode({ value, valueOrigin: origin }: Pair, mayBeList: boolean): ThemeNode {
  const items = (mayBeList ? value.split(",") : [value]).map((written): ThemeNode => {
    const text = written.trim();
    return { kind: "value", origin, value: /^(?:true|false|0|[1-9]\d{0,8})$/.test(text) ? JSON.parse(text) : text };
  });
  return items.length > 1 ? { kind: "list", origin, items: () => items } : items[0]!;
}

/** Of two equal names the later wins. */
function groupOf(entries: readonly Entry[], origin: Origin | undefined): ThemeNode {
  return { kind: "group", origin, entries: () => [...new Map(entries.map((entry) => [entry.key, entry])).values()] };
}

function tableOf(pairs: readonly Pair[], origin: Origin): ThemeNode {
  const entries: Entry[] = [];
  const conditions: Entry[] = [];
  for (const pair of pairs) {
    const { name: key, origin } = pair;
    const holds = Object.hasOwn(REPORT_OPTIONS, key)
      ? REPORT_OPTIONS[key as keyof typeof REPORT_OPTIONS].holds
      : "format";
    if (key.startsWith(WHERE)) conditions.push({ key: key.slice(WHERE.length), origin, node: optionNode(pair, true) });
    else if (holds === "style") entries.push({ key, origin, node: styleNode(pair) });
    else if (holds === "format" && pair.value !== "false") entries.push({ key, origin, node: textNode(pair) });
    else entries.push({ key, origin, node: optionNode(pair, LIST_KINDS.includes(holds)) });
  }
  if (conditions.length > 0) entries.push({ key: "where", origin, node: groupOf(conditions, origin) });
  return groupOf(entries, origin);
}

/** A dotted name goes down through groups, unless a key has that whole name. */
export function treeOf(pairs: readonly Pair[], beneath: Group | undefined, depth = 1, origin?: Origin): ThemeNode {
  if (beneath?.isTable) return tableOf(pairs, origin!);
  const model = beneath && modelOf(beneath);
  const leaves = new Map<string, Entry>();
  const groups = new Map<string, Pair[]>();
  for (const pair of pairs) {
    const under = beneath?.members.get(pair.name);
    const name = under?.kind === "group" && under.isTable ? `${pair.name}.${TABLE}` : pair.name;
    const isWhole = beneath?.members.has(name) || isBound(name) || depth > MAX_THEME_DEPTH;
    const dot = isWhole ? -1 : name.indexOf(".");
    const key = dot < 0 ? name : name.slice(0, dot);
    if (dot < 0)
      leaves.set(key, {
        key,
        origin: pair.origin,
        node: (under ?? model)?.kind === "line" ? textNode(pair) : styleNode(pair),
      });
    else if (groups.has(key)) groups.get(key)!.push({ ...pair, name: name.slice(dot + 1) });
    else groups.set(key, [{ ...pair, name: name.slice(dot + 1) }]);
  }
  const nested = Array.from(groups, ([key, members]): Entry => {
    // A section has the shape of the whole theme.
    const under = beneath?.members.get(key) ?? (SECTIONS.has(key) ? beneath : undefined);
    const at = members[0]!.origin;
    return { key, origin: at, node: treeOf(members, under?.kind === "group" ? under : undefined, depth + 1, at) };
  });
  return { kind: "group", origin, entries: () => [...leaves.values(), ...nested] };
}
