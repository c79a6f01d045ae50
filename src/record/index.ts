// What other folders may use of this one.
export { withAppFilters, type AppFilters, type Filter } from "./app-filters.js";
export { pickColor } from "./color.js";
export { dateOf } from "./dates.js";
export { constantText, filterExample, unknownFilterFault } from "./filter-hints.js";
export { FILTERS, type FilterContext, type FilterName, type FilterRow, type FilterTable } from "./filters.js";
export { LEVEL_TABLE, LEVELS, logLevelOf, type LevelSpellings, type LogLevel } from "./levels.js";
export { LOG_RULE_NAMES, LOG_STYLES, themedRule, type LogRuleName } from "./log-styles.js";
export { DIVISOR, MAX_WIDTH, TIME_PATTERN, type Parameter } from "./parameters.js";
export type { MayHave, Opaque, PathsOf, ValueAt } from "./path-types.js";
export { pathReader, Paths } from "./path.js";
export { isBound, OTHERWISE, pickerOf } from "./pick.js";
export { cellText, jsonText, pairsOf, pairText, quotedIfNeeded, type Pair } from "./text.js";
export { numberOf } from "./units.js";
export { isMissing, isNumber, isRecord, JsonList, JsonObject, namedValues, Numeral, readsAsNumber } from "./values.js";
export {
  CIRCULAR,
  CUT,
  CuttingWalk,
  cutTo,
  MAX_LINE_LENGTH,
  MAX_NESTING,
  TOO_NESTED,
  UNREADABLE,
  Walk,
  withinControlLimit,
} from "./walk.js";
