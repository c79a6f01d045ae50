// Writes a theme as a file that loads back as the same theme. It needs no parser's package.
import { escapeControls } from "../../core/index.js";
import { checkChoice } from "../../text/index.js";
import { mapVariants, themeFrom, type PlainValue } from "../../theme/index.js";
import type { Format } from "../formats/index.js";
import { withSections } from "./sections.js";
import { treeOf, type PrintedGroup } from "./tree.js";

/** What JSON leaves as it is, though a terminal obeys it, or YAML or TOML refuses it. */
const UNSAFE = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/g;

/** A JSON string or number is also one in YAML and in TOML. */
function jsonOf(value: unknown, indent?: number): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value, null, indent).replace(UNSAFE, escape);
}

function plainOf(group: PrintedGroup): Record<string, PlainValue> {
  return Object.fromEntries(
    Array.from(group, ([key, member]) => [key, member instanceof Map ? plainOf(member) : member.value]),
  );
}

/** How YAML or TOML writes a value on one line. */
interface Flow {
  readonly scalar: (value: string | number | boolean, isInside: boolean) => string;
  readonly pair: (key: string, value: string) => string;
}

function flowOf(value: PlainValue, flow: Flow, isInside = false): string {
  if (typeof value !== "object") return flow.scalar(value, isInside);
  if (Array.isArray(value)) return `[${value.map((member) => flowOf(member, flow, true)).join(", ")}]`;
  const pairs = Object.entries(value).map(([key, member]) => flow.pair(key, flowOf(member, flow, true)));
  return pairs.length > 0 ? `{ ${pairs.join(", ")} }` : "{}";
}

/** Text that YAML can hold without quotes, unless it reads as something else. */
const SIMPLE_YAML = /^[\w$][\w$ ,.()+-]*(?<! )$/;
/** YAML 1.1 has more booleans, and reads `1_000` and `2026-03-04` as no text. */
const NO_TEXT_IN_YAML = /^(?:null|true|false|yes|no|on|off|\d[\d_-]*)$/i;
const MAX_IMPLICIT_KEY_LENGTH = 1024;

const YAML_FLOW: Flow = {
  scalar(value, isInside) {
    const text = String(value);
    const isText = SIMPLE_YAML.test(text) && !NO_TEXT_IN_YAML.test(text) && Number.isNaN(Number(text));
    return isText && !(isInside && text.includes(",")) ? text : jsonOf(value);
  },
  pair: (key, value) => `${yamlKey(key, true)}: ${value}`,
};

/** As a value, `y` is the usual way to write yellow, and stays bare. */
function yamlKey(key: string, isInside = false): string {
  return /^[yn]$/i.test(key) ? jsonOf(key) : YAML_FLOW.scalar(key, isInside);
}

function yamlSource(group: PrintedGroup, indent = ""): string {
  if (group.size === 0) return "{}\n";
  const entries = Array.from(group, ([key, member]) => {
    const name = yamlKey(key);
    const start = indent + (name.length > MAX_IMPLICIT_KEY_LENGTH ? `? ${name}\n${indent}:` : `${name}:`);
    if (member instanceof Map) return start + (member.size > 0 ? "\n" : " ") + yamlSource(member, `${indent}  `);
    return `${member.comment ? `${indent}# ${member.comment}\n` : ""}${start} ${flowOf(member.value, YAML_FLOW)}\n`;
  });
  return entries.join("");
}

const tomlKey = (key: string): string => (/^[\w-]+$/.test(key) ? key : jsonOf(key));
const TOML_FLOW: Flow = { scalar: (value) => jsonOf(value), pair: (key, value) => `${tomlKey(key)} = ${value}` };

function tomlSource(group: PrintedGroup, keys: readonly string[] = []): string {
  let [pairs, tables] = ["", ""];
  // Of `b` in the group `a` and the key `a.b`, `$a.b` names the later. Tables move to the end, so such a group stays inline.
  const keepsOrder = [...group.keys()].some((key) => key.includes(".") && group.has(key.split(".", 1)[0]!));
  for (const [key, member] of group) {
    if (member instanceof Map && !keepsOrder) tables += tomlSource(member, [...keys, key]);
    else pairs += `${TOML_FLOW.pair(key, flowOf(member instanceof Map ? plainOf(member) : member.value, TOML_FLOW))}\n`;
  }
  return (keys.length > 0 ? `\n[${keys.map(tomlKey).join(".")}]\n` : "") + pairs + tables;
}

const WRITERS: Record<Format, (tree: PrintedGroup, comments: string) => string> = {
  yaml: (tree, comments) => comments + yamlSource(tree),
  json: (tree) => `${jsonOf(plainOf(tree), 2)}\n`,
  toml: (tree, comments) => comments + tomlSource(tree).trimStart(),
};

export function sourceIn(format: Format, theme: object): string {
  const write = WRITERS[checkChoice("The format", format, ["yaml", "json", "toml"])];
  const { variants, files } = themeFrom(theme).draft;
  const comments = files.map((file) => `# Read from ${escapeControls(file)}\n`);
  return write(withSections(mapVariants(variants, treeOf)), comments.join(""));
}

export type ThemeSource = typeof themeSource;

/**
 * Returns a theme as the text of a file, with its references and its `$defs`. It is a starting point for an app's users.
 *
 * @example writeFileSync("app.yaml", themeSource(theme));
 */
export function themeSource(theme: object, { format = "yaml" }: { readonly format?: Format | undefined } = {}): string {
  return sourceIn(format, theme);
}
