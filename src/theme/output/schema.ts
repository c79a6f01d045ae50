// A JSON Schema (draft 7) of what may override a theme.
import { counted, names } from "../../core/index.js";
import type { Draft } from "../build.js";
import { DEFS, defsOf, modelOf, specValueOf, type Group, type Leaf, type FormatLeaf } from "../members.js";

export type JsonSchema = Record<string, unknown>;

const WORD = [{ type: "string" }, { type: "number" }, { const: false }];
const SPEC = { anyOf: [...WORD, { type: "array", items: { anyOf: [...WORD, { type: "null" }] } }] };

/** Plain text is a line format, unless it is a style. An editor can tell the styles that are written in full. */
function styleInWords(): JsonSchema {
  const word = `(?:(?:on )?(?:${names.colors.join("|")})|${names.styles.join("|")})`;
  return { type: "string", pattern: `^${word}(?: ${word})*$` };
}

export function schemaOf({ root, itemsOf, lines, fieldsOf }: Draft): JsonSchema {
  function lineSchema(leaf: FormatLeaf): JsonSchema {
    const { format } = lines.check(leaf);
    const known = fieldsOf(leaf)!;
    const listed = known.allowsAny ? "any" : known.names.join(", ") || "none";
    const description = `A line format. Fields: ${listed}. Default: ${format}`;
    return { description, default: format, type: "string", not: { $ref: "#/definitions/styleInWords" } };
  }

  function leafSchema(leaf: Leaf): JsonSchema {
    if (leaf.kind === "line") return lineSchema(leaf);
    const value = specValueOf(leaf);
    const description = `A style of ${counted(itemsOf(leaf).length, "item")}. Default: ${[value].flat().join(" ")}`;
    // Draft 7 ignores what stands beside a $ref.
    return { description, default: value, allOf: [{ $ref: "#/definitions/spec" }] };
  }

  function groupSchema(group: Group, others: JsonSchema = {}): JsonSchema {
    const members = [...group.members].filter(([, member]) => member !== defsOf(root));
    const named = members.map(([key, member]) => [
      key,
      member.kind === "group" ? groupSchema(member) : leafSchema(member),
    ]);
    const model = modelOf(group);
    return {
      // A group with all its entries commented out is null.
      type: ["object", "null"],
      properties: { ...others, ...Object.fromEntries(named) },
      // YAML's merge key, for the tools that leave it in.
      patternProperties: { "^<<$": {} },
      additionalProperties: model ? leafSchema(model) : false,
    };
  }

  const defs = { description: "Your own styles and pieces, for $name to refer to.", type: ["object", "null"] };
  const top = groupSchema(root, { $schema: { type: "string" }, [DEFS]: defs });
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    ...top,
    definitions: { spec: SPEC, styleInWords: styleInWords() },
  };
}
