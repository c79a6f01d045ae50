// From a parsed YAML document to a theme's tree: aliases, merge keys, and colours lost to comments.
import type * as Yaml from "yaml";
import { excerpt, validate, type Fault } from "../../../core/index.js";
import type { Report } from "../../theme/error.js";
import { MAX_DEPTH, TOO_DEEP, TOO_LARGE } from "../../theme/outline.js";
import type { Entry, Origin, ThemeNode } from "../../theme/tree.js";
import { originOfRange, pointAt } from "./parser.js";

const MAX_MERGED_ENTRIES = 1 << 20;
const COLOR_COMMENT = /([ \t,]*)(#(?:[\da-f]{3}){1,2})(?![\w-])([^#\n\]}]*)/iy;

type FaultNode = Extract<ThemeNode, { kind: "fault" }>;

/** A fault, if a comment at this offset was meant as a colour. `#bad idea` and `#123 fixed this` are real comments. */
export function lostColorAfter(text: string, offset: number): FaultNode | undefined {
  COLOR_COMMENT.lastIndex = offset;
  const [, gap = "", color, rest = ""] = COLOR_COMMENT.exec(text) ?? [];
  if (!color || (color.length === 4 && validate(color + rest.replace(/\$[^\s,]+|,\s*$/g, " ")).length > 0))
    return undefined;
  const fault: Fault = {
    code: "syntax",
    title: `YAML reads ${color} as a comment: quote it`,
    advice: `Put the value in quotes, as in "bold ${color}"`,
  };
  return { kind: "fault", fault, origin: pointAt(offset + gap.length) };
}

export class YamlTree {
  readonly #yaml: typeof Yaml;
  readonly #text: string;
  readonly #report: Report;
  /** Found in one pass, since the library searches the whole document for each alias. */
  readonly #targets = new Map<Yaml.Node, Yaml.ParsedNode | Fault>();
  #mergedEntries = 0;

  constructor(yaml: typeof Yaml, document: Yaml.Document, text: string, report: Report) {
    this.#yaml = yaml;
    this.#text = text;
    this.#report = report;
    const anchors = new Map<string, Yaml.ParsedNode>();
    yaml.visit(document, {
      Value: (_, node) => void (node.anchor && anchors.set(node.anchor, node as Yaml.ParsedNode)),
      Alias: (_, alias, ancestors) => {
        const target = anchors.get(alias.source);
        const name = excerpt(alias.source);
        if (!target) this.#targets.set(alias, { code: "syntax", title: `No anchor &${name} before this alias` });
        else if (!ancestors.includes(target)) this.#targets.set(alias, target);
        else this.#targets.set(alias, { code: "conflict", title: `Alias cycle: *${name} is inside its own anchor` });
      },
    });
  }

  convert(written: Yaml.ParsedNode, inList = false, mergeDepth = 0): ThemeNode {
    const { isMap, isSeq, isScalar, isNode } = this.#yaml;
    const origin = originOfRange(written);
    const target = this.#targets.get(written);
    const node = target ?? written;
    if (!isNode(node)) return { kind: "fault", fault: node as Fault, origin };
    const isQuoted = isScalar(written) && written.type !== "PLAIN";
    const mayLoseColor = isScalar(written) ? !isQuoted || inList : target !== undefined;
    const lost = mayLoseColor && lostColorAfter(this.#text, origin.end);
    if (lost) return lost;
    if (target) return this.convert(node as Yaml.ParsedNode, false, mergeDepth);
    if (isMap(written)) return { kind: "group", origin, entries: () => this.#entriesWithMerges(written, mergeDepth) };
    if (!isSeq(written)) return { kind: "value", origin, value: (written as Yaml.Scalar).value };
    return {
      kind: "list",
      origin,
      items: () => {
        const lostFirst = written.flow && lostColorAfter(this.#text, origin.start + 1);
        return lostFirst ? [lostFirst] : written.items.map((item) => this.convert(item, written.flow, mergeDepth));
      },
    };
  }

  #entriesWithMerges(map: Yaml.YAMLMap.Parsed, mergeDepth: number): Entry[] {
    const entries: Entry[] = [];
    const merges: Entry[] = [];
    for (const { key, value } of map.items) {
      const origin = originOfRange(key);
      const written = this.#text.slice(origin.start, origin.end);
      const isMerge = written === "<<";
      const node: ThemeNode = value
        ? this.convert(value, false, isMerge ? mergeDepth + 1 : 0)
        : { kind: "value", value: null, origin };
      (isMerge ? merges : entries).push({ key: this.#yaml.isScalar(key) ? key.source : written, origin, node });
    }
    // The map's own keys win, then those of earlier merges.
    const taken = new Set(entries.map(({ key }) => key));
    for (const { node, origin } of merges) {
      for (const source of node.kind === "list" ? node.items() : [node]) {
        const merged = this.#merged(source, origin, mergeDepth).filter(({ key }) => !taken.has(key));
        for (const entry of merged) {
          taken.add(entry.key);
          entries.push(entry);
        }
      }
    }
    return entries;
  }

  #merged(source: ThemeNode, origin: Origin | undefined, mergeDepth: number): readonly Entry[] {
    const fail = (fault: Fault): never => this.#report.fail(fault, { path: "", origin });
    if (source.kind === "fault") return fail(source.fault);
    if (source.kind !== "group") return fail({ code: "invalid_type", title: "Only a group can be merged with <<" });
    if (mergeDepth >= MAX_DEPTH) return fail(TOO_DEEP);
    const entries = source.entries();
    this.#mergedEntries += entries.length + 1;
    return this.#mergedEntries > MAX_MERGED_ENTRIES ? fail(TOO_LARGE) : entries;
  }
}
