// A theme between its layers and its functions.
import type { ColFunction, Style } from "../core/index.js";
import type { FilterSettings } from "../record/index.js";
import type { KnownFields } from "./check/fields.js";
import type { FormatChecker } from "./check/formats.js";
import type { Variants } from "./layers/variants.js";
import type { Group, Leaf } from "./members.js";
import type { Report } from "./report.js";

/** What all variants of a theme share. */
export interface Base {
  /** Without defaults, any key is allowed. */
  readonly defaults: Group | undefined;
  readonly extraFields: ReadonlyMap<string, readonly string[]>;
  readonly presets: ReadonlyMap<string, unknown>;
  /** The names of the layers that hold entries. */
  readonly sources: readonly string[];
  /** The files that were read. */
  readonly files: readonly string[];
  /** The keys of the sections and tables that version 4 of the format read as groups. */
  readonly groupKeys: ReadonlySet<string>;
  readonly report: Report;
  readonly variants: Variants<Draft>;
}

/** One variant of a theme, with its layers laid and its references resolved. */
export interface Draft extends Base {
  readonly root: Group;
  readonly settings: FilterSettings;
  /** Those of the theme, and those of a layer that a later one overrides. */
  readonly leaves: readonly Leaf[];
  /** Only a style has any. */
  readonly itemsOf: (leaf: Leaf) => readonly Style[];
  readonly lines: FormatChecker;
  /** The fields that the app's records have for a line format, if the app has said anything of them. */
  readonly fieldsOf: (leaf: Leaf) => KnownFields | undefined;
}

export interface DraftOptions {
  /** The options of these names, as the user gave them. */
  readonly fields?: unknown;
  readonly filters?: unknown;
  readonly locale?: unknown;
  readonly presets?: unknown;
  /** Chooses the variant. */
  readonly col?: ColFunction | undefined;
  /**
   * Gives every line format a log's names, and not only those under `log`. In a log they have the meaning that they have
   * in `colfmt log`. In a table they only stand in for names that the theme lacks.
   */
  readonly shownIn?: "log" | "table" | undefined;
  /** Line formats from outside the theme that will use its pieces. */
  readonly formats?: readonly string[] | undefined;
  /** Whether the layers are a user's, and the app's defaults are not at hand. */
  readonly lacksDefaults?: boolean | undefined;
}
