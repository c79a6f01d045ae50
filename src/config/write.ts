// Writes a theme as a file that loads back as the same theme.
import type * as Yaml from "yaml";
import { packages } from "#parsers";
import { escapeControls } from "../core/index.js";
import { isLineFormat } from "../line/index.js";
import { checkChoice } from "../text/index.js";
import {
  asLineFormat,
  isSpecText,
  isUsedAsPiece,
  leavesOf,
  piecesUsedBy,
  specValueOf,
  themeFrom,
  type Draft,
  type Group,
  type Leaf,
  type Member,
} from "../theme/index.js";
import type { Format } from "./formats/index.js";

type Value = string | number | (string | number)[];

/** What the writers need to know of a leaf. */
interface Writing {
  valueOf(leaf: Leaf): Value;
  commentOn(leaf: Leaf): string | undefined;
}

function writingFor({ root, lines, fieldsOf }: Draft): Writing {
  const used = piecesUsedBy(leavesOf(root));
  return {
    valueOf(leaf) {
      if (leaf.kind === "line") {
        // Plain text that no format uses would be taken for a wrong spec.
        const { spec } = leaf.part;
        return isLineFormat(spec) || (isUsedAsPiece(leaf.path, used) && !isSpecText(spec)) ? spec : asLineFormat(spec);
      }
      return specValueOf(leaf);
    },
    commentOn(leaf) {
      // The fields of a line are not repeated over each of its icons.
      if (leaf.kind !== "line" || (isUsedAsPiece(leaf.path, used) && lines.check(leaf).fields.length === 0))
        return undefined;
      const { fields, hasRest } = lines.check(leaf);
      const { names, allowsAny } = fieldsOf(leaf) ?? { names: fields, allowsAny: hasRest };
      const listed = [...names, ...(allowsAny ? ["and any other"] : [])].join(", ");
      return listed ? ` Fields: ${escapeControls(listed)}` : undefined;
    },
  };
}

function jsonSource(root: Group, { valueOf }: Writing): string {
  const objectOf = ({ members }: Group): object =>
    Object.fromEntries(
      Array.from(members, ([key, member]) => [key, member.kind === "group" ? objectOf(member) : valueOf(member)]),
    );
  return `${JSON.stringify(objectOf(root), null, 2)}\n`;
}

/** Text that YAML can hold without quotes, whatever stands around it. The library quotes what would be no text. */
const SIMPLE_YAML = /^[\w$][\w$ ,.()+-]*$/;

function yamlSource(root: Group, { valueOf, commentOn }: Writing): string {
  const { Document, Pair, Scalar, YAMLMap, YAMLSeq } = packages.yaml();
  function scalarOf(value: string | number): Yaml.Scalar {
    return Object.assign(new Scalar(value), SIMPLE_YAML.test(String(value)) ? {} : { type: Scalar.QUOTE_DOUBLE });
  }
  function nodeOf(member: Member): Yaml.Node {
    if (member.kind !== "group") {
      const value = valueOf(member);
      return Array.isArray(value)
        ? Object.assign(new YAMLSeq(), { items: value.map(scalarOf), flow: true })
        : scalarOf(value);
    }
    const items = Array.from(member.members, ([key, inner]) => {
      const commentBefore = inner.kind === "group" ? undefined : commentOn(inner);
      return new Pair(Object.assign(scalarOf(key), { commentBefore }), nodeOf(inner));
    });
    return Object.assign(new YAMLMap(), { items });
  }
  return new Document(nodeOf(root)).toString({ lineWidth: 0, doubleQuotedAsJSON: true, flowCollectionPadding: false });
}

/** The TOML parser has no writer. A JSON string or list is a TOML one, but for DEL. */
function tomlValue(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(tomlValue).join(", ")}]`;
  return JSON.stringify(value).replaceAll("\x7f", "\\u007f");
}

function tomlKey(key: string): string {
  return /^[\w-]+$/.test(key) ? key : tomlValue(key);
}

function tomlSource(group: Group, writing: Writing, keys: readonly string[] = []): string {
  const members = [...group.members];
  const header = keys.length > 0 ? `\n[${keys.map(tomlKey).join(".")}]\n` : "";
  const pairs = members.map(([key, member]) =>
    member.kind === "group" ? "" : `${tomlKey(key)} = ${tomlValue(writing.valueOf(member))}\n`,
  );
  const tables = members.map(([key, member]) =>
    member.kind === "group" ? tomlSource(member, writing, [...keys, key]) : "",
  );
  return header + pairs.join("") + tables.join("");
}

const WRITERS = { yaml: yamlSource, json: jsonSource, toml: tomlSource };

/**
 * Returns a theme as the text of a file, with its references and its `$defs`. It is a starting point for an app's users.
 *
 * @example writeFileSync("app.yaml", themeSource(theme));
 */
export function themeSource(theme: object, { format = "yaml" }: { readonly format?: Format | undefined } = {}): string {
  const write = WRITERS[checkChoice("The format", format, ["yaml", "json", "toml"])];
  const { draft } = themeFrom(theme);
  return write(draft.root, writingFor(draft)).trimStart();
}
