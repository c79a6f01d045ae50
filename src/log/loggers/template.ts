// Fills the holes of a Serilog message, as in `Hi {User}, it took {Elapsed:0.0} ms`.
import { Joiner } from "../../core/index.js";
import { cellText, CuttingWalk, isRecord, numberOf, type JsonObject } from "../../record/index.js";
import type { Naming } from "./normalize.js";
import { ROLES, type Role } from "./family.js";
import { ownCopy, removeAt, valueAt } from "./members.js";
import type { Template } from "./table.js";

const HOLE = /\{\{|\}\}|\{[@$]?([\p{L}\p{N}_.]+)(?:,-?\d+)?(?::([^{}]+))?\}/gu;
/** A long value in many holes must not fill the memory. Holes past this many repeated characters stay as they are. */
const MAX_TEMPLATE_REPEAT_LENGTH = 65_536;
/** No program's source holds a longer one. It shows as it is written. */
const MAX_TEMPLATE_LENGTH = 65_536;

/** The full format has a list of `{ Format, Rendering }` for each property. */
function renderingsByHole(byProperty: object): Map<string, unknown> {
  const byHole = new Map<string, unknown>();
  for (const [name, list] of ownCopy(byProperty)) {
    const entries = Array.isArray(list) ? list.filter(isRecord).map(ownCopy) : [];
    for (const entry of entries) byHole.set(`${name}:${cellText(entry.get("Format"))}`, entry.get("Rendering"));
  }
  return byHole;
}

/** Gives the logger's own text for each hole that has a format. The compact format lists them in order. */
function renderingReader(renderings: unknown): (name: string, format: string) => unknown {
  let count = 0;
  if (Array.isArray(renderings)) return () => renderings[count++];
  const byHole = isRecord(renderings) ? renderingsByHole(renderings) : undefined;
  return (name, format) => byHole?.get(`${name}:${format}`);
}

function hasMembers(value: unknown): boolean {
  return isRecord(value) || Array.isArray(value);
}

/** `007` shows all of 7, but `1.3` does not show all of 1.26. */
function spellsSameNumber(rendering: string, value: unknown): boolean {
  return numberOf(value) !== undefined && String(numberOf(rendering)) === String(value);
}

/** A property that the message shows in full is removed. The hole of a hidden or missing one stays. */
export function renderTemplate(
  template: string,
  fields: JsonObject,
  { prefix, renderings }: Template,
  { named, hidden, ellipsis }: Naming,
): string {
  if (template.length > MAX_TEMPLATE_LENGTH) return template;
  const renderingOf = renderingReader(fields.get(renderings));
  const shownInFull = new Set<string>();
  /** The text of each hole so far, by its path and its format. */
  const fillings = new Map<string, string>();
  const message = new Joiner();
  let [end, repeated, hasFormat] = [0, 0, false];

  function filling(name: string, format: string | undefined): string | undefined {
    const rendering = format === undefined ? undefined : renderingOf(name, format);
    const isRendered = typeof rendering === "string";
    hasFormat ||= format !== undefined;
    const path = prefix + name;
    const value = valueAt(fields, path);
    const isHidden = (key: string): boolean => hidden.covers(key) || (hasMembers(value) && hidden.reaches(key));
    if (isHidden(name) || isHidden(path)) return undefined;
    const hole = isRendered ? `${path}:${format}` : path;
    const known = fillings.get(hole);
    if (known !== undefined) return (repeated += known.length) > MAX_TEMPLATE_REPEAT_LENGTH ? undefined : known;
    if (value === undefined && !isRendered) return undefined;
    if (!isRendered || spellsSameNumber(rendering, value)) shownInFull.add(path);
    fillings.set(hole, isRendered ? rendering : value === null ? "null" : cellText(value, new CuttingWalk(ellipsis())));
    return fillings.get(hole);
  }

  for (const { 0: hole, 1: name, 2: format, index } of template.matchAll(HOLE)) {
    const text = name === undefined ? hole[0]! : (filling(name, format) ?? hole);
    message.add(template.slice(end, index) + text);
    end = index + hole.length;
  }
  // The line's own `{level}` is the logger's, so it does not name a user's property.
  for (const path of shownInFull) if (!named.covers(path) || ROLES.includes(path as Role)) removeAt(fields, path);
  if (hasFormat && hasMembers(fields.get(renderings)) && !named.reaches(renderings)) fields.delete(renderings);
  return message.take() + template.slice(end);
}
