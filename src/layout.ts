export { fields, table, wrap } from "./layout/index.js";
export { lineFormat, type LineFormat } from "./line/index.js";
export { pad, slice, truncate, width } from "./text/index.js";
