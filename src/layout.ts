export { fields, table, wrap, type FieldsOptions, type TableOptions } from "./layout/index.js";
export { lineFormat, type LineFormat, type TableFormat } from "./line/index.js";
export type { Filter } from "./record/index.js";
export { pad, slice, truncate, width } from "./text/index.js";
