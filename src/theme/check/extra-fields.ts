// Reads the option `fields`.
import { excerpt, faultError, suggest, typeError, type ColError } from "../../core/index.js";
import { isObject } from "../../text/index.js";
import { TABLE } from "../members.js";

/** For each line format's name, the fields that an override may use beside its default's. Groups may nest. */
export interface ExtraFields {
  readonly [name: string]: readonly string[] | ExtraFields | undefined;
}

function* listsByPath(fields: unknown, path: string): Generator<[string, string[]]> {
  if (fields === undefined) return;
  const subject = path ? `fields.${excerpt(path)}` : "fields";
  if (path && Array.isArray(fields) && fields.every((name) => typeof name === "string")) return yield [path, fields];
  if (!isObject(fields) || Array.isArray(fields))
    throw typeError(subject, path ? "a list of names" : "an object", fields);
  for (const [key, inner] of Object.entries(fields)) yield* listsByPath(inner, path ? `${path}.${key}` : key);
}

/** Reads the option `fields`. `linePaths` are the names of the defaults' line formats, if there are defaults. */
export function readExtraFields(fields: unknown, linePaths: readonly string[] | undefined): Map<string, string[]> {
  // The fields of a table are those of its columns.
  const formatAt = (path: string): string => (linePaths?.includes(`${path}.${TABLE}`) ? `${path}.${TABLE}` : path);
  return new Map(Array.from(listsByPath(fields, ""), ([path, names]) => [formatAt(path), names]));
}

export function unknownFormatError(paths: Iterable<string>, linePaths: readonly string[]): ColError | undefined {
  const unknown = [...paths].find((path) => !linePaths.includes(path));
  if (unknown === undefined) return undefined;
  const title = `The option fields names ${excerpt(unknown)}, which is no line format of the defaults`;
  const names = linePaths.map((path) => path.replace(`.${TABLE}`, ""));
  return faultError({ code: "invalid_type", title, hint: suggest(unknown, names) });
}
