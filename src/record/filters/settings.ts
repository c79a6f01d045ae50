// All that an app or a user sets for filters, as one value that is built once and passed down.
import { isMissing } from "../values/kinds.js";
import { withAppFilters, type AppFilters } from "./app-filters.js";
import { checkLocale } from "./locale-tag.js";
import type { FilterTable } from "./row.js";
import { FILTERS } from "./table.js";

/** The options of each function that runs filters. */
export interface FilterOptions<Names extends string = string> {
  /** Your own filters, by name. */
  readonly filters?: AppFilters<Names> | undefined;
  /** A BCP 47 tag such as `de`, or `auto` for the system's. Filters write numbers and dates in that language. */
  readonly locale?: string | undefined;
}

export const FILTER_OPTION_NAMES = ["filters", "locale"] as const satisfies (keyof FilterOptions)[];

export interface FilterSettings {
  readonly filters: FilterTable;
  /** A well-formed tag, or `auto`. */
  readonly locale: string | undefined;
}

export const USUAL_SETTINGS: FilterSettings = { filters: FILTERS, locale: undefined };

/** Checks the options. What they leave out is as in `beneath`. */
export function filterSettings(
  { filters, locale }: { readonly [Name in keyof FilterOptions]?: unknown },
  beneath: FilterSettings = USUAL_SETTINGS,
): FilterSettings {
  return {
    filters: withAppFilters(filters, beneath.filters),
    locale: isMissing(locale) || locale === false ? beneath.locale : checkLocale(locale),
  };
}
