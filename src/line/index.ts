// What other folders may use of this one.
export { lineColumns, type RestColumns } from "./columns.js";
export type { Scope, StyleGroup } from "./context.js";
export { lineFormat, lineFunction, readFormatOption, type BoundLine } from "./line-format.js";
export type { CheckedLine, FieldPart, LineItem, LinePart } from "./parts.js";
export { lineSample } from "./sample.js";
export type { CheckedFormat, FormatOption, LineFault, LineFormat, NeededFields } from "./types.js";
export { checkLine, isLineFormat, validateLine } from "./validator.js";
export { lineWriter } from "./writer.js";
