// What other folders may use of this one.
export { pairsOfFormat } from "./fields-format.js";
export { fields, type FieldsOptions } from "./fields.js";
export { sheetLines } from "./table/borders.js";
export { cellOf } from "./table/cell.js";
export type { OwnColumn } from "./table/columns.js";
export { columnsOfFormat } from "./table/format.js";
export { RowBudget } from "./table/row-budget.js";
export { checkCellCount, MAX_CELLS, sheetColumn, tooManyCells, type Contents } from "./table/sheet.js";
export { cellWidth } from "./table/sizing.js";
export { table, type TableOptions } from "./table/table.js";
export { sum } from "./table/widths.js";
export { wrap } from "./wrap/wrap.js";
