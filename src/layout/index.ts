export { slice, truncate } from "./cut.js";
export { fields } from "./fields.js";
export { lineFormat } from "./line/line-format.js";
export type { LineFormat } from "./line/types.js";
export { pad, width } from "./pad.js";
export { table } from "./table.js";
export { wrap } from "./wrap.js";
