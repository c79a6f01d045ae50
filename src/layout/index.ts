export { slice, truncate } from "./cut.js";
export { fields } from "./fields.js";
export { pad, width } from "./pad.js";
export { table } from "./table.js";
export { wrap } from "./wrap.js";
