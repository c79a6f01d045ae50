// What other folders may use of this one.
export type { Scope, StyleGroup } from "./item.js";
export { linePieces } from "./lexer.js";
export { checkLine, lineFormat } from "./line-format.js";
export { leafParts, type CheckedLine, type FieldPart, type LineItem, type LinePart } from "./parts.js";
export { lineFunction, lineWriter } from "./render.js";
export { lineSample } from "./sample.js";
export type { LineFault, LineFormat, NeededFields } from "./types.js";
export { isLineFormat, validateLine } from "./validator.js";
