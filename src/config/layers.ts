// From what an app lists to a theme's layers.
import { faultError, typeError } from "../core/index.js";
import { isRecord } from "../record/index.js";
import { isObject } from "../text/index.js";
import { layerOf, optionWarnings, treeOfValue, Unreadable, type Finding, type Layer } from "../theme/index.js";
import { parseFile, parserFor, type Format } from "./formats/index.js";
import { isUrl, pathOf, readText, tidyText } from "./read.js";
import { sectionOf } from "./section.js";
import { SourceFile } from "./source.js";

/** How the text of a file or a layer is read. */
interface Reading {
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
  | (Reading & { readonly file: string | URL | undefined })
  | (Reading & Labelled & { readonly text: string | undefined })
  | (Labelled & { readonly overrides: unknown });

export type ThemeLayers = ThemeLayer | readonly (ThemeLayer | undefined)[];

/** A layer as it was given, before its kind is known. */
type Given = Reading & Labelled & { readonly file?: unknown; readonly text?: unknown; readonly overrides?: unknown };

interface Place {
  readonly order: number;
  /** In a list, a file or its section may be missing. */
  readonly isOptional: boolean;
  readonly hasDefaults: boolean;
}

/** The properties of each kind of layer. The first tells the kind. */
const KINDS = [
  ["file", "key", "format"],
  ["text", "key", "format", "name"],
  ["overrides", "name"],
] as const;

const SCRIPT_NAME = /\.[cm]?[jt]sx?$/i;
const SCRIPT_TEXT = /^\s*(?:export\s+[\w{]|module\.exports\b|exports\.\w)/m;

function isMissingFile(error: unknown): boolean {
  const cause = error instanceof Unreadable ? (error.cause as { code?: string } | undefined) : undefined;
  return cause?.code === "ENOENT" || cause?.code === "ENOTDIR";
}

export function isScriptName(name: string): boolean {
  return SCRIPT_NAME.test(name);
}

/** A file with a script's name may hold YAML all the same, so its text decides. */
function refuseScript(name: string, text: string): void {
  if (!isScriptName(name) || !SCRIPT_TEXT.test(text)) return;
  const advice = "Import it, and pass what it exports as overrides: loadTheme([{ overrides: theme }], options)";
  throw new Unreadable({ code: "invalid_type", title: "A JavaScript or TypeScript module is no theme file", advice });
}

function parsedLayer(name: string, getText: () => string, { key, format }: Reading, place: Place): Layer {
  if (key !== undefined && typeof key !== "string") throw typeError("The key", "a string", key);
  const parser = parserFor(name, format);
  const file = new SourceFile(name, place.order);
  return {
    file,
    read(_beneath, report) {
      try {
        const text = getText();
        refuseScript(name, text);
        const root = parseFile(file, text, parser);
        return key ? sectionOf(root, key, report, !place.hasDefaults && !place.isOptional) : root;
      } catch (error) {
        if (place.isOptional && isMissingFile(error)) return treeOfValue(undefined);
        throw error;
      }
    },
  };
}

function fileLayer(given: unknown, reading: Reading, place: Place): Layer {
  const name = pathOf(given);
  if (typeof name !== "string" || name === "") throw typeError("The file", "a path or a file: URL", given);
  return parsedLayer(name, () => readText(name), reading, place);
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

function layerFrom(given: unknown, shared: Reading, place: Place): Layer | [] {
  const kind = kindOf(given)?.[0];
  if (!kind) return fileLayer(given, shared, place);
  const { file, text, overrides, name, key = shared.key, format = shared.format } = given as Given;
  if (name !== undefined && typeof name !== "string") throw typeError("A layer's name", "a string", name);
  if (kind === "overrides") return layerOf(overrides, { name: name ?? "", order: place.order });
  if (kind === "file") return file === undefined ? [] : fileLayer(file, { key, format }, place);
  if (text === undefined) return [];
  if (typeof text !== "string") throw typeError("A layer's text", "a string", text);
  return parsedLayer(name ?? "text", () => tidyText(text), { key, format }, place);
}

/** In a list, a layer may be `undefined`, as a flag that was not given is. */
export function layersOf(given: unknown, shared: Reading, hasDefaults: boolean): Layer[] {
  const isOptional = Array.isArray(given);
  const listed = isOptional ? given.filter((layer) => layer !== undefined) : [given];
  return listed.flatMap((layer, order) => layerFrom(layer, shared, { order, isOptional, hasDefaults }));
}

/** Warnings of the properties that a layer's kind does not have. */
export function layerWarnings(given: unknown): Finding[] {
  return [given].flat().flatMap((layer: unknown) => {
    const known = kindOf(layer);
    return known ? optionWarnings(layer as object, known) : [];
  });
}
