// Theme files as the commands read them.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { isScriptName, layersOf } from "../config/index.js";
import { Col, ColError, escapeControls, faultError, reworded } from "../core/index.js";
import { isObject, systemCause } from "../text/index.js";
import {
  draftTheme,
  entriesOf,
  formattersOf,
  schemaOf,
  throwIfFaulty,
  variantFor,
  type Draft,
  type DraftOptions,
  type Entries,
  type JsonSchema,
} from "../theme/index.js";

export function draftFile(file: string, key: string | undefined, defaults?: object, options?: DraftOptions): Draft {
  return draftTheme(defaults, layersOf(file, { key }, defaults !== undefined), options);
}

async function moduleExports(file: string): Promise<Record<string, unknown>> {
  try {
    return await import(pathToFileURL(resolve(file)).href);
  } catch (error) {
    if (error instanceof ColError) throw reworded(error, { place: escapeControls(file) });
    const isTypeScript = (error as { code?: string }).code === "ERR_UNKNOWN_FILE_EXTENSION";
    const advice = isTypeScript ? "This Node cannot run TypeScript. Name the compiled JavaScript file" : undefined;
    const title = `Cannot import ${escapeControls(file)}: ${escapeControls(systemCause(error).split("\n", 1)[0]!)}`;
    throw faultError({ code: "invalid_type", title, advice });
  }
}

/** An app's defaults: a theme file, or a module whose export `theme` or default export is a theme or its defaults. */
export async function readDefaults(file: string, key?: string): Promise<object> {
  if (!isScriptName(file)) return formattersOf(throwIfFaulty(draftFile(file, key)));
  const { theme, default: main } = await moduleExports(file);
  // The default export of a CommonJS module holds its other exports.
  const inner = isObject(main) ? (main as { theme?: unknown; default?: unknown }) : {};
  const found = [theme, inner.theme, inner.default, main].find((each) => isObject(each) && !Array.isArray(each));
  if (found) return found;
  const advice = "Export the theme or its defaults under the name theme, or as the default";
  throw faultError({ code: "invalid_type", title: `${escapeControls(file)} exports no theme`, advice });
}

/** The entries of a --theme file. `askScheme` sets the scheme of `use.col`, and is called if the theme's sections need it. */
export async function entriesIn(
  file: string,
  key: string | undefined,
  use: DraftOptions,
  askScheme: () => Promise<void>,
): Promise<Entries> {
  const { variants } = throwIfFaulty(draftFile(file, key, undefined, use));
  if (variants.light !== variants.dark) await askScheme();
  return entriesOf(variantFor(variants, use.col ?? Col));
}

export async function schemaFor(file: string, key: string | undefined): Promise<JsonSchema> {
  return schemaOf(throwIfFaulty(draftTheme(await readDefaults(file, key), [])));
}
