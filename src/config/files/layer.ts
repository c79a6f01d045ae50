// The layer of a file or of a text, and those of the files that it extends.
import { limitFault, type Fault } from "../../core/index.js";
import { lazy, mebibytes } from "../../text/index.js";
import { treeOfValue, Unreadable, type Layer, type Report, type ThemeNode } from "../../theme/index.js";
import { formatOfFile, parseFile, parserFor, type Format, type Parsers } from "../formats/index.js";
import { hasSection, sectionOf } from "../section.js";
import { SourceFile } from "../source.js";
import { isProjectFile } from "./find.js";
import { pathFrom } from "./paths.js";
import { MAX_THEME_BYTES, readText, tidyText } from "./read.js";
import { entryAt, isMissing, realPath, regularSize } from "./status.js";

/** How the text of one of an app's layers is read. */
export interface Reading {
  readonly parsers: Parsers;
  readonly order: number;
  readonly key: string | undefined;
  readonly format: Format | undefined;
  /** In a list, a file or its section may be missing. */
  readonly isOptional: boolean;
  readonly hasDefaults: boolean;
}

const SCRIPT_NAME = /\.[cm]?[jt]sx?$/i;
const SCRIPT_TEXT = /^\s*(?:export\s+[\w{]|module\.exports\b|exports\.\w)/m;

const DANGLING_LINK: Fault = {
  code: "invalid_type",
  title: "This is a link to a file that does not exist, so it is skipped",
  advice: "Mend the link, or remove it",
};

export function isScriptName(name: string): boolean {
  return SCRIPT_NAME.test(name);
}

function parsed(
  file: SourceFile,
  text: string,
  format: Format | undefined,
  parsers: Parsers,
  isGuarded = false,
): ThemeNode {
  // A file with a script's name may hold YAML all the same, so its text decides.
  if (isScriptName(file.name) && SCRIPT_TEXT.test(text)) {
    const advice = "Import it, and pass what it exports as overrides: loadTheme([{ overrides: theme }], options)";
    throw new Unreadable({ code: "invalid_type", title: "A JavaScript or TypeScript module is no theme file", advice });
  }
  const parser = parserFor(format ?? formatOfFile(file.name) ?? parsers.usual, parsers);
  // The faults up to here quote nothing of the text.
  file.isGuarded = isGuarded;
  return parseFile(file, text, parser);
}

function themeIn(root: ThemeNode, { key, hasDefaults, isOptional }: Reading, report: Report): ThemeNode {
  return key ? sectionOf(root, key, report, !hasDefaults && !isOptional) : root;
}

export function textLayer(name: string, text: string, reading: Reading): Layer {
  const file = new SourceFile(name, reading.order);
  return {
    file,
    read: (_, report) => themeIn(parsed(file, tidyText(text), reading.format, reading.parsers), reading, report),
  };
}

/** Opens the files that one of an app's files extends, directly or not. They share its limit on size. */
function opener(first: SourceFile, { parsers, order, key, format }: Reading): (from: string) => Layer["open"] {
  const extendedBytes = new WeakMap<Report, number>();
  const openFrom =
    (from: string) =>
    (name: string, report: Report): Layer | Fault => {
      const path = pathFrom(from, name);
      const size = regularSize(path);
      if (typeof size !== "number") return size;
      extendedBytes.set(report, (extendedBytes.get(report) ?? new TextEncoder().encode(first.text).length) + size);
      if (extendedBytes.get(report)! > MAX_THEME_BYTES)
        return limitFault("The files are too large together", mebibytes(MAX_THEME_BYTES));
      const file = new SourceFile(path, order);
      function read(): ThemeNode {
        const text = readText(file, true);
        const root = parsed(file, text, formatOfFile(path) ?? format, parsers, true);
        // A palette that several apps share has no section for this one.
        return key && hasSection(root, key) ? sectionOf(root, key, report, false) : root;
      }
      return { file, read, open: openFrom(path), identity: lazy(() => realPath(path)) };
    };
  return openFrom;
}

export function fileLayer(path: string, reading: Reading): Layer {
  const file = new SourceFile(path, reading.order);
  // A link in a cloned repository may lead to any of the user's files.
  const isStrangersLink = isProjectFile(path) && entryAt(path)?.isSymbolicLink() === true;
  // A theme may be drafted twice, and a pipe can be read only once.
  const text = lazy(() => readText(file, isStrangersLink));
  function read(_: unknown, report: Report): ThemeNode {
    try {
      text();
    } catch (error) {
      if (!reading.isOptional || !isMissing((error as Error).cause)) throw error;
      if (entryAt(path)) report.warnings.push([DANGLING_LINK, { path: "", file }]);
      return treeOfValue(undefined);
    }
    return themeIn(parsed(file, text(), reading.format, reading.parsers, isStrangersLink), reading, report);
  }
  return { file, read, open: opener(file, reading)(path), identity: lazy(() => realPath(path)) };
}
