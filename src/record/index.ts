// What other folders may use of this one.
export { dateOf } from "./dates.js";
export { FILTERS, isFilterName, unknownFilterFault, type FilterName } from "./filters.js";
export { LEVELS, logLevelOf, type LogLevel } from "./levels.js";
export { fieldReader } from "./path.js";
export { numberOf } from "./units.js";
export {
  cellText,
  CIRCULAR,
  isNumber,
  isRecord,
  JsonList,
  jsonText,
  MAX_NESTING,
  namedValues,
  Numeral,
  readsAsNumber,
  TOO_NESTED,
  Walk,
} from "./values.js";
