export { slice, truncate } from "./text/lines/cut.js";
export { fields } from "./layout/fields.js";
export { lineFormat } from "./line/line-format.js";
export type { LineFormat } from "./line/types.js";
export { pad, width } from "./text/lines/pad.js";
export { table } from "./layout/table/table.js";
export { wrap } from "./layout/wrap/wrap.js";
