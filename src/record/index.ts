// What other folders may use of this one.
export { pickColor } from "./color.js";
export { dateOf } from "./dates.js";
export { FILTERS, isFilterName, unknownFilterFault, type FilterName } from "./filters.js";
export { LEVEL_TABLE, LEVELS, logLevelOf, type LevelSpellings, type LogLevel } from "./levels.js";
export { LOG_RULE_NAMES, LOG_STYLES, themedRule, type LogRuleName } from "./log-styles.js";
export type { MayHave, Opaque, PathsOf, ValueAt } from "./path-types.js";
export { pathReader, Paths } from "./path.js";
export { pickerOf } from "./pick.js";
export { cellText, jsonText, pairsOf, pairText, quotedIfNeeded, type Pair } from "./text.js";
export { numberOf } from "./units.js";
export { isNumber, isRecord, JsonList, namedValues, Numeral, readsAsNumber } from "./values.js";
export { CIRCULAR, MAX_NESTING, TOO_NESTED, UNREADABLE, Walk } from "./walk.js";
