// From the names of files to a theme's layers.
import { fileURLToPath } from "node:url";
import { typeError } from "../core/index.js";
import { treeOfValue, Unreadable, type Layer } from "../theme/index.js";
import { parseFile, parserFor, type Format } from "./formats/index.js";
import { readText } from "./read.js";
import { sectionOf } from "./section.js";
import { SourceFile } from "./source.js";

export type Files = string | URL | readonly (string | URL | undefined)[];

interface Reading {
  readonly key?: string;
  readonly format?: Format;
  readonly hasDefaults?: boolean;
}

function isMissing(error: unknown): boolean {
  const cause = error instanceof Unreadable ? (error.cause as NodeJS.ErrnoException | undefined) : undefined;
  return cause?.code === "ENOENT" || cause?.code === "ENOTDIR";
}

function fileLayer(given: unknown, order: number, isOptional: boolean, { key, format, hasDefaults }: Reading): Layer {
  const name = given instanceof URL && given.protocol === "file:" ? fileURLToPath(given) : given;
  if (typeof name !== "string" || name === "") throw typeError("The file", "a path or a file: URL", given);
  const parser = parserFor(name, format);
  const file = new SourceFile(name, order);
  return {
    file,
    read(_beneath, report) {
      try {
        const root = parseFile(file, readText(name), parser);
        return key ? sectionOf(root, key, report, !hasDefaults && !isOptional) : root;
      } catch (error) {
        if (isOptional && isMissing(error)) return treeOfValue(undefined);
        throw error;
      }
    },
  };
}

/** In a list, a file or its section may be missing. A name may be `undefined`, as a flag that was not given is. */
export function fileLayers(files: Files, reading: Reading): Layer[] {
  if (!Array.isArray(files)) return [fileLayer(files, 0, false, reading)];
  return files.filter((file) => file !== undefined).map((file, order) => fileLayer(file, order, true, reading));
}
