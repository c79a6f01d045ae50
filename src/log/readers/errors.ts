// Reads a real `Error` as the object that a logger would have written for it.
import { cellText, CuttingWalk, isRecord, JsonObject, pairsOf } from "../../record/index.js";
import { isA } from "../../text/index.js";

/** What an error holds beside the members that it lists. */
const UNLISTED = ["message", "stack", "cause", "errors"];

export function isError(value: unknown): value is Error {
  return value instanceof Error || isA("Error", value);
}

export function errorFields(error: Error): JsonObject {
  const walk = new CuttingWalk();
  const read = (key: string): unknown => walk.attempt(() => (error as unknown as Record<string, unknown>)[key]);
  // An error with a `toJSON` chooses what may be logged, as axios's does.
  const toJSON = read("toJSON");
  const chosen: unknown = typeof toJSON === "function" ? walk.attempt(() => toJSON.call(error)) : undefined;
  const fields = new JsonObject(pairsOf(isRecord(chosen) ? chosen : error, walk));
  for (const key of UNLISTED) if (!fields.has(key) && read(key) !== undefined) fields.set(key, read(key));
  // Only text with a line break counts as a stack, and an error may have no frames.
  const stack = cellText(fields.get("stack") || error, walk);
  fields.set("stack", stack.includes("\n") ? stack : `${stack}\n`);
  return fields;
}
