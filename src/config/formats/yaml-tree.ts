// From a parsed YAML document to a theme's tree: aliases, merge keys, and colours lost to comments.
import type * as Yaml from "yaml";
import type { yamlPackage } from "#parsers";
import { excerpt, type Fault } from "../../core/index.js";
import { isLineFormat } from "../../line/index.js";
import { straysAsEscapes } from "../../text/index.js";
import {
  MAX_THEME_DEPTH,
  TOO_DEEP,
  TOO_LARGE,
  Unreadable,
  type Entry,
  type Origin,
  type ThemeNode,
} from "../../theme/index.js";
import { originOfRange, scalarNode } from "./parser.js";
import { misreadYamlValue } from "./pasted.js";
import { unquotedLineAt, unquotedLineFault } from "./yaml-braces.js";
import { hasOnlyCommentsAfter, lostColorAfter } from "./yaml-comments.js";
import { loneTagFault } from "./yaml-quotes.js";

export type YamlPackage = ReturnType<typeof yamlPackage>;

const MAX_MERGED_ENTRIES = 1 << 20;

/** YAML keeps the line break that ends a block after `|` or `>`. A line format would print it as a blank line. */
function valueOf({ type, value }: Yaml.Scalar): unknown {
  const isBlock = type === "BLOCK_LITERAL" || type === "BLOCK_FOLDED";
  return isBlock && typeof value === "string" && isLineFormat(value) ? value.replace(/\n$/, "") : value;
}

export class YamlTree {
  readonly #yaml: YamlPackage;
  readonly #text: string;
  /** Found in one pass, since the library searches the whole document for each alias. */
  readonly #targets = new Map<Yaml.Node, Yaml.ParsedNode | Fault>();
  /** Each alias asks again about its anchor's comment. */
  readonly #lostColors = new Map<number, ThemeNode | undefined>();
  #mergedEntries = 0;

  constructor(yaml: YamlPackage, document: Yaml.Document, text: string) {
    this.#yaml = yaml;
    this.#text = text;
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
    const lost = mayLoseColor && this.#lostColorAfter(origin.end, inList ? origin.end : origin.start);
    if (lost) return lost;
    if (target) return this.convert(node as Yaml.ParsedNode, false, mergeDepth);
    const unquoted = isScalar(written) ? loneTagFault(written, isQuoted) : this.#unquotedLineFault(written, origin);
    if (unquoted) return { kind: "fault", fault: unquoted, origin };
    if (isMap(written)) return { kind: "group", origin, entries: () => this.#entriesWithMerges(written, mergeDepth) };
    const isPlainSpec = isScalar(written) && !isQuoted && !isLineFormat(written.source);
    const misread = isPlainSpec && misreadYamlValue(this.#text, origin.start, origin.start === origin.end);
    if (misread) return misread;
    if (origin.start === origin.end) {
      const { value } = written as Yaml.Scalar;
      return { kind: "value", origin, value, hasOnlyComments: hasOnlyCommentsAfter(this.#text, origin.end) };
    }
    if (!isSeq(written)) return scalarNode(valueOf(written as Yaml.Scalar), this.#text, origin);
    return {
      kind: "list",
      origin,
      items: () => {
        const lostFirst = written.flow && this.#lostColorAfter(origin.start + 1);
        return lostFirst ? [lostFirst] : written.items.map((item) => this.convert(item, written.flow, mergeDepth));
      },
    };
  }

  /** YAML reads `{msg}` as a map whose keys have no values, and `[{msg}]` as a list of one. */
  #unquotedLineFault(node: Yaml.ParsedNode, { start, end }: Origin): Fault | undefined {
    const { isMap, isSeq } = this.#yaml;
    const first = isSeq(node) && node.flow ? node.items[0] : node;
    if (!isMap(first) || !first.flow || first.items.some(({ value }) => value !== null)) return undefined;
    // In `{level}: {msg}` the map ends before the colon, but the format goes on.
    const goesOn = this.#text[end] === ":";
    return goesOn ? unquotedLineAt(this.#text, start)?.fault : unquotedLineFault(this.#text.slice(start, end));
  }

  #lostColorAfter(offset: number, valueStart = offset): ThemeNode | undefined {
    if (!this.#lostColors.has(offset)) this.#lostColors.set(offset, lostColorAfter(this.#text, offset, valueStart));
    return this.#lostColors.get(offset);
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
      (isMerge ? merges : entries).push({
        key: this.#yaml.isScalar(key) ? straysAsEscapes(key.source) : written,
        origin,
        node,
      });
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
    const fail = (fault: Fault): never => {
      throw new Unreadable(fault, { origin });
    };
    if (source.kind === "fault") return fail(source.fault);
    if (source.kind !== "group") return fail({ code: "invalid_type", title: "Only a group can be merged with <<" });
    if (mergeDepth >= MAX_THEME_DEPTH) return fail(TOO_DEEP);
    const entries = source.entries();
    this.#mergedEntries += entries.length + 1;
    return this.#mergedEntries > MAX_MERGED_ENTRIES ? fail(TOO_LARGE) : entries;
  }
}
