// Fills the holes of a Serilog message, as in `Hi {User}, it took {Elapsed:0.0} ms`.
import { Joiner } from "../../core/index.js";
import { cellText, CuttingWalk, type JsonObject } from "../../record/index.js";
import type { Naming } from "./normalize.js";
import { ROLES, type Role } from "./family.js";
import { removeAt, valueAt } from "./members.js";

const HOLE = /\{\{|\}\}|\{[@$]?(\w+)(?:,-?\d+)?(:[^{}]+)?\}/g;
/** The compact format lists here the text of each hole that has a format. */
const RENDERINGS = "@r";
/** A long value in many holes must not fill the memory. Holes past this many repeated characters stay as they are. */
const MAX_TEMPLATE_REPEAT_LENGTH = 65_536;
/** No program's source holds a longer one. It shows as it is written. */
const MAX_TEMPLATE_LENGTH = 65_536;

/** A property that the message shows in full is removed. The hole of a hidden or missing one stays. */
export function renderTemplate(
  template: string,
  fields: JsonObject,
  prefix: string,
  { named, hidden }: Naming,
): string {
  if (template.length > MAX_TEMPLATE_LENGTH) return template;
  const renderings = fields.get(RENDERINGS);
  const shown = new Map<string, string>();
  const message = new Joiner();
  let [end, formatCount, repeated] = [0, 0, 0];

  function filling(name: string, hasFormat: boolean): string | undefined {
    const rendering: unknown = hasFormat && Array.isArray(renderings) ? renderings[formatCount++] : undefined;
    const path = prefix + name;
    if (hidden.reaches(name) || hidden.reaches(path) || hidden.covers(path)) return undefined;
    if (typeof rendering === "string") return rendering;
    const known = shown.get(path);
    if (known !== undefined) return (repeated += known.length) > MAX_TEMPLATE_REPEAT_LENGTH ? undefined : known;
    const value = valueAt(fields, path);
    if (value === undefined) return undefined;
    shown.set(path, value === null ? "null" : cellText(value, new CuttingWalk()));
    return shown.get(path);
  }

  for (const { 0: hole, 1: name, 2: format, index } of template.matchAll(HOLE)) {
    const text = name === undefined ? hole[0]! : (filling(name, format !== undefined) ?? hole);
    message.add(template.slice(end, index) + text);
    end = index + hole.length;
  }
  // The line's own `{level}` is the logger's, so it does not name a user's property.
  for (const path of shown.keys()) if (!named.covers(path) || ROLES.includes(path as Role)) removeAt(fields, path);
  if (formatCount > 0 && !named.reaches(RENDERINGS)) fields.delete(RENDERINGS);
  return message.take() + template.slice(end);
}
