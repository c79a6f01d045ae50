// What other folders may use of this one.
export { fields, type FieldsOptions } from "./fields.js";
export { sheetLines, type Border } from "./table/borders.js";
export { cellOf } from "./table/cell.js";
export { MAX_CELLS, sheetColumn, tooManyCells, type Contents } from "./table/sheet.js";
export { cellWidth } from "./table/sizing.js";
export { table, type TableOptions } from "./table/table.js";
export { sum } from "./table/widths.js";
export { wrap } from "./wrap/wrap.js";
