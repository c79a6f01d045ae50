// A JSON Schema (draft 7) of what may override a theme.
import { counted } from "../core/index.js";
import type { Draft } from "./build.js";
import { isGroup, type Group, type Leaf } from "./outline.js";

export type JsonSchema = Record<string, unknown>;

const WORD = [{ type: "string" }, { type: "number" }, { const: false }];
const SPEC = { anyOf: [...WORD, { type: "array", items: { anyOf: [...WORD, { type: "null" }] } }] };

export function schemaOf({ root, itemsOf, lines }: Draft): JsonSchema {
  function lineSchema(leaf: Leaf): JsonSchema {
    const { format } = lines.check(leaf);
    const fields = lines.allowedFields(leaf)?.join(", ") ?? "any";
    const description = `A line format. Fields: ${fields}. Default: ${format}`;
    return { description, default: format, type: "string", pattern: "[{]" };
  }

  function leafSchema(leaf: Leaf): JsonSchema {
    if (leaf.isLine) return lineSchema(leaf);
    const words = leaf.parts!.map(({ spec, isNumber }) => (isNumber ? Number(spec) : spec));
    const description = `A style of ${counted(itemsOf(leaf).length, "item")}. Default: ${words.join(" ")}`;
    // Draft 7 ignores what stands beside a $ref.
    return { description, default: leaf.isArray ? words : words[0], allOf: [{ $ref: "#/definitions/spec" }] };
  }

  function groupSchema({ members }: Group, others: JsonSchema = {}): JsonSchema {
    const named = Array.from(members, ([key, member]) => [
      key,
      isGroup(member) ? groupSchema(member) : leafSchema(member),
    ]);
    return {
      // A group with all its entries commented out is null.
      type: ["object", "null"],
      properties: { ...others, ...Object.fromEntries(named) },
      // YAML's merge key, for the tools that leave it in.
      patternProperties: { "^<<$": {} },
      additionalProperties: false,
    };
  }

  const top = groupSchema(root, { $schema: { type: "string" } });
  return { $schema: "http://json-schema.org/draft-07/schema#", ...top, definitions: { spec: SPEC } };
}
