// A JSON Schema (draft 7) of what may override a theme.
import { counted, names } from "../../core/index.js";
import { BORDERS, REPORT_OPTIONS } from "../../line/index.js";
import { MAX_FIELD_COLUMNS } from "../../record/index.js";
import type { Draft } from "../draft.js";
import { EXTENDS, LOCALE } from "../layers/own-keys.js";
import { SECTIONS } from "../layers/variants.js";
import {
  byKind,
  columnsOf,
  DEFS,
  defsOf,
  modelOf,
  TABLE,
  writtenValueOf,
  type ByKind,
  type FormatLeaf,
  type Group,
  type Leaf,
} from "../members.js";

export type JsonSchema = Record<string, unknown>;

// These use lists of types, since an editor shows a stray bar for each branch of an `anyOf`.
const NOT_TRUE = { not: { const: true } };
const SPEC = {
  type: ["string", "number", "boolean", "array"],
  ...NOT_TRUE,
  items: { type: ["string", "number", "boolean", "null"], ...NOT_TRUE },
};
// Draft 7 ignores what stands beside a $ref.
const IS_SPEC = { allOf: [{ $ref: "#/definitions/spec" }] };
const NO_STYLE = { not: { $ref: "#/definitions/styleInWords" } };
// YAML's merge key, for the tools that leave it in.
const MERGE_KEY = { patternProperties: { "^<<$": {} } };

const OPTION_HELP: Record<keyof typeof REPORT_OPTIONS, string> = {
  sort: "The fields to sort by. A leading - reverses one",
  where: "Keeps the rows whose fields have these values",
  group: "The field whose value groups the rows",
  heading: "A line format above each group, which has its rows as rows",
  footer: "A line format below the table, which has the rows as rows",
  gap: "The blanks between two columns",
  indent: "The blanks before each row",
  drop: "Columns that go, in this order, while the table is too wide",
  keep: "Columns that are never wrapped or cut",
  split: "Whether a wide table may go on below in parts",
  header: "Whether the header shows",
  headerStyle: "The style of the header",
  border: "The kind of border",
  borderStyle: "The style of the border",
  ellipsis: "What stands for the text that a cut cell loses",
  width: "The widest that a line may be",
};

type Holds = (typeof REPORT_OPTIONS)[keyof typeof REPORT_OPTIONS]["holds"];

/** `fields` are only examples, since a path may lead into one. */
function optionSchemas(fields: readonly string[]): Record<Holds, JsonSchema> {
  const oneOrMore = (examples: readonly string[]): JsonSchema => ({
    type: ["string", "array"],
    examples,
    items: { type: "string", examples },
  });
  return {
    flag: { type: ["boolean"] },
    blanks: { type: ["integer"], minimum: 0, maximum: MAX_FIELD_COLUMNS },
    width: { type: ["integer"], minimum: 1 },
    text: { type: ["string"] },
    path: { type: ["string"], examples: fields },
    sortKeys: oneOrMore(fields.flatMap((name) => [name, `-${name}`])),
    columns: oneOrMore(fields),
    border: { enum: [true, false, ...BORDERS] },
    matches: { type: ["object"], properties: Object.fromEntries(fields.map((name) => [name, {}])) },
    format: { type: ["string"] },
    style: IS_SPEC,
  };
}

/** Plain text is a line format, unless it is a style. An editor can tell the styles that are written in full. */
function styleInWords(): JsonSchema {
  const word = `(?:(?:on )?(?:${names.colors.join("|")})|${names.styles.join("|")})`;
  return { type: "string", pattern: `^${word}(?: ${word})*$` };
}

function ownKeySchemas(presets: readonly string[]): JsonSchema {
  const name = { type: "string", examples: presets };
  const sections = Array.from(SECTIONS.keys(), (key) => [
    key,
    { description: `Entries that hold only for ${key.slice(1)} output.`, allOf: [{ $ref: "#" }] },
  ]);
  return {
    $schema: { type: "string" },
    [DEFS]: { description: "Your own styles and pieces, for $name to refer to.", type: ["object", "null"] },
    [EXTENDS]: {
      description: "Presets or files to build on.",
      ...name,
      type: ["string", "array", "null"],
      items: name,
    },
    [LOCALE]: { description: "The language of numbers and dates: a tag such as de, or auto.", type: "string" },
    ...Object.fromEntries(sections),
  };
}

export function schemaOf({ root, itemsOf, fieldsOf, presets }: Draft): JsonSchema {
  function lineSchema(leaf: FormatLeaf, what = "A line format"): JsonSchema {
    const known = fieldsOf(leaf);
    const listed = !known || known.allowsAny ? "any" : known.names.join(", ") || "none";
    const description = `${what}. Fields: ${listed}. Default: ${leaf.part.spec}`;
    return { description, default: leaf.part.spec, type: "string", ...NO_STYLE };
  }

  function styleSchema(leaf: Leaf): JsonSchema {
    const value = writtenValueOf(leaf);
    const description = `A style of ${counted(itemsOf(leaf).length, "item")}. Default: ${[value].flat().join(" ")}`;
    return { description, default: value, ...IS_SPEC };
  }

  // An option lies only in a table, which has its own schema.
  const ofLeaf: ByKind<JsonSchema> = {
    line: lineSchema,
    spec: styleSchema,
    words: styleSchema,
    option: () => ({}),
    faulty: () => ({}),
  };

  function tableSchema({ members }: Group, columns: FormatLeaf): JsonSchema {
    const schemas = optionSchemas(fieldsOf(columns)?.names ?? []);
    const options = Object.entries(REPORT_OPTIONS).map(([key, { holds, turnsOff }]) => {
      const [schema, leaf] = [schemas[holds], members.get(key) as Leaf | undefined];
      const off = turnsOff && { type: [...(schema.type as string[]), "boolean"], ...NOT_TRUE };
      const description = `${OPTION_HELP[key as keyof typeof REPORT_OPTIONS]}.${turnsOff ? " false turns it off." : ""}`;
      return [key, { description, ...(leaf && { default: writtenValueOf(leaf) }), ...schema, ...off }];
    });
    return {
      ...lineSchema(columns, "A table: its options, or a line format for its columns"),
      type: ["string", "object", "null"],
      properties: { [TABLE]: lineSchema(columns, "The columns"), ...Object.fromEntries(options) },
      ...MERGE_KEY,
      additionalProperties: false,
    };
  }

  function groupSchema(group: Group, others: JsonSchema = {}): JsonSchema {
    const columns = columnsOf(group);
    if (columns) return tableSchema(group, columns);
    const members = [...group.members].filter(([, member]) => member !== defsOf(root));
    const named = members.map(([key, member]) => [
      key,
      member.kind === "group" ? groupSchema(member) : byKind(member, ofLeaf),
    ]);
    const model = modelOf(group);
    return {
      // A group with all its entries commented out is null.
      type: ["object", "null"],
      properties: { ...others, ...Object.fromEntries(named) },
      ...MERGE_KEY,
      additionalProperties: model ? byKind(model, ofLeaf) : false,
    };
  }

  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    ...groupSchema(root, ownKeySchemas([...presets.keys()])),
    definitions: { spec: SPEC, styleInWords: styleInWords() },
  };
}
