// What other folders may use of this one.
export { pairsOfFormat } from "./fields-format.js";
export { fields, type FieldsOptions } from "./fields.js";
export { arrange, needsRecords } from "./report/arrangement.js";
export { labelStylesOf, listOf, readReport, type GivenReport, type Report } from "./report/options.js";
export { Selection } from "./report/selection.js";
export { cellOf } from "./table/cell.js";
export type { OwnColumn } from "./table/columns.js";
export { columnsOfFormat } from "./table/format.js";
export { sheetLines } from "./table/lines.js";
export { cellKind, numbersAmong } from "./table/numbers.js";
export { RowBudget } from "./table/row-budget.js";
export { checkCellCount, MAX_TABLE_CELLS, sheetColumn, tooManyCells, type Arrangement } from "./table/sheet.js";
export { cellWidth } from "./table/sizing.js";
export { table, type TableOptions } from "./table/table.js";
export { TextBudget } from "./table/text-budget.js";
export { sum } from "./table/widths.js";
export { wrap } from "./wrap/wrap.js";
