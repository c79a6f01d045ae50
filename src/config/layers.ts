// From what an app lists to a theme's layers.
import { faultError, typeError } from "../core/index.js";
import { isRecord } from "../record/index.js";
import { isObject } from "../text/index.js";
import { layerOf, optionWarnings, type Finding, type Layer } from "../theme/index.js";
import { fileLayer, textLayer, type Reading } from "./files/layer.js";
import { isUrl, pathOf } from "./files/paths.js";
import { checkFormat, type Format, type Parsers } from "./formats/index.js";

/** What an app may say of how a file or a text is read. */
export interface ReadOptions {
  /** The section that holds the theme, such as `styles` or `tool.app.styles`. */
  readonly key?: string | undefined;
  /** By default it follows the name's extension, and is YAML for an unknown one. */
  readonly format?: Format | undefined;
}

interface Labelled {
  /** What a fault gives as its `file`, such as `--theme`. */
  readonly name?: string | undefined;
}

export type ThemeLayer =
  | string
  | URL
  | (ReadOptions & { readonly file: string | URL | undefined })
  | (ReadOptions & Labelled & { readonly text: string | undefined })
  | (Labelled & { readonly overrides: unknown });

export type ThemeLayers = ThemeLayer | readonly (ThemeLayer | undefined)[];

/** A layer as it was given, before its kind is known. */
type Given = ReadOptions &
  Labelled & { readonly file?: unknown; readonly text?: unknown; readonly overrides?: unknown };

type Place = Omit<Reading, keyof ReadOptions>;

/** The properties of each kind of layer. The first tells the kind. */
const KINDS = [
  ["file", "key", "format"],
  ["text", "key", "format", "name"],
  ["overrides", "name"],
] as const;

function readingOf({ key, format }: ReadOptions, place: Place): Reading {
  if (key !== undefined && typeof key !== "string") throw typeError("The key", "a string", key);
  return { ...place, key, format: checkFormat(format) };
}

function namedFileLayer(given: unknown, options: ReadOptions, place: Place): Layer {
  const path = pathOf(given);
  if (typeof path !== "string" || path === "") throw typeError("The file", "a path or a file: URL", given);
  return fileLayer(path, readingOf(options, place));
}

function kindOf(given: unknown): (typeof KINDS)[number] | undefined {
  const kinds = isObject(given) && !isUrl(given) ? KINDS.filter(([first]) => first in given) : [];
  if (kinds.length > 1)
    throw faultError({ code: "invalid_type", title: "A layer takes only one of file, text and overrides" });
  if (kinds.length === 0 && isRecord(given)) {
    const advice = "Write entries as { overrides: { brand: 'red' } }";
    throw faultError({ code: "invalid_type", title: "A layer must have a file, a text or overrides", advice });
  }
  return kinds[0];
}

function layerFrom(given: unknown, shared: ReadOptions, place: Place): Layer | [] {
  const kind = kindOf(given)?.[0];
  if (!kind) return namedFileLayer(given, shared, place);
  const { file, text, overrides, name, key = shared.key, format = shared.format } = given as Given;
  if (name !== undefined && typeof name !== "string") throw typeError("A layer's name", "a string", name);
  if (kind === "overrides") return layerOf(overrides, { name: name ?? "", order: place.order });
  if (kind === "file") return file === undefined ? [] : namedFileLayer(file, { key, format }, place);
  if (text === undefined) return [];
  if (typeof text !== "string") throw typeError("A layer's text", "a string", text);
  return textLayer(name ?? "text", text, readingOf({ key, format }, place));
}

/** In a list, a layer may be `undefined`, as a flag that was not given is. */
export function layersWith(parsers: Parsers, given: unknown, shared: ReadOptions, hasDefaults: boolean): Layer[] {
  const isOptional = Array.isArray(given);
  const listed = isOptional ? given.filter((layer) => layer !== undefined) : [given];
  return listed.flatMap((layer, order) => layerFrom(layer, shared, { parsers, order, isOptional, hasDefaults }));
}

/** Warnings of the properties that a layer's kind does not have. */
export function layerWarnings(given: unknown): Finding[] {
  return [given].flat().flatMap((layer: unknown) => {
    const known = kindOf(layer);
    return known ? optionWarnings(layer as object, known) : [];
  });
}
