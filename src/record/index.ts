// What other folders may use of this one.
export type { AppFilters, Filter } from "./filters/app-filters.js";
export { localeFault } from "./filters/locale-tag.js";
export {
  FILTER_OPTION_NAMES,
  filterSettings,
  USUAL_SETTINGS,
  type FilterOptions,
  type FilterSettings,
} from "./filters/settings.js";
export { membersOf } from "./filters/lists.js";
export { pickColor } from "./pick-color.js";
export { dateOf } from "./values/dates.js";
export { constantText, filterExample, unknownFilterFault } from "./filters/hints.js";
export { descriptionOf } from "./filters/descriptions.js";
export { FilterContext } from "./filters/context.js";
export type { FilterRow, FilterTable } from "./filters/row.js";
export type { FilterName } from "./filters/table.js";
export { LEVEL_TABLE, LEVELS, logLevelOf, type LevelSpellings, type LogLevel } from "./levels.js";
export { defaultLogStyle, LOG_RULE_NAMES, LOG_STYLES, themedRule, type LogRuleName } from "./log-styles.js";
export { MAX_FIELD_COLUMNS, TIME_PATTERN, type Parameter } from "./filters/parameters.js";
export type { MayHave, Opaque, PathsOf, ValueAt } from "./values/path-types.js";
export { keyShortener } from "./values/long-keys.js";
export { pathReader } from "./values/path.js";
export { Paths } from "./values/path-set.js";
export { PairList, type Pair } from "./values/pair-list.js";
export { keysOfLabels, unusedKey } from "./values/unused-key.js";
export { isBound, OTHERWISE, pickerOf } from "./pick-member.js";
export { cellText, jsonText, pairsOf, pairText, quotedIfNeeded } from "./values/as-text.js";
export { decimalCommaNumeral, numberOf } from "./values/number-of.js";
export {
  isMissing,
  isNumber,
  isRecord,
  JsonList,
  JsonObject,
  namedValues,
  Numeral,
  readsAsNumber,
} from "./values/kinds.js";
export {
  CIRCULAR,
  CuttingWalk,
  cutTo,
  MAX_LINE_LENGTH,
  MAX_VALUE_DEPTH,
  TOO_NESTED,
  UNREADABLE,
  Walk,
  withinControlLimit,
} from "./values/walk.js";
