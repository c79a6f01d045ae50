// Reads a record that an app hands over as an object. The object itself is never changed.
import { CuttingWalk, JsonObject, pairsOf } from "../../record/index.js";
import { errorFields, isError } from "./errors.js";
import { addBeside } from "../loggers/members.js";
import type { LogRecord } from "./reader.js";

function moveToEnd(fields: JsonObject, key: string): void {
  const value = fields.get(key);
  fields.delete(key);
  fields.set(key, value);
}

export function recordOf(given: object): LogRecord {
  const fields = isError(given) ? errorFields(given) : new JsonObject(pairsOf(given, new CuttingWalk()));
  // winston wraps an error that has no message, and an app may log `{ message: error }`.
  for (const key of ["msg", "message"]) {
    const message = fields.get(key);
    if (!isError(message)) continue;
    fields.set(key, message.message || message.name);
    addBeside(fields, "err", message);
  }
  // winston keeps the caller's order of keys. It must not pass for structlog's, which ends in the level and the time.
  const isWinstons = Symbol.for("level") in given && fields.has("message") && fields.has("event");
  if (isWinstons) moveToEnd(fields, "message");
  return { prefix: "", fields, repeats: [] };
}
