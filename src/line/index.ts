// What other folders may use of this one.
export { chunksOfLine } from "./chunks.js";
export { lineColumns, type RestColumns } from "./columns.js";
export {
  PIECES_TOO_DEEP,
  styleIn,
  type LineValidation,
  type NamedPiece,
  type ReportFault,
  type Scope,
  type StyleGroup,
} from "./context.js";
export { pieceReferences, referenceOf } from "./lexer.js";
export { chosenLine, lineFormat, lineFunction, readFormatOptions, type BoundLine } from "./line-format.js";
export { MAX_LINE_DEPTH } from "./parser.js";
export {
  innerParts,
  withPieces,
  writtenParts,
  type CheckedLine,
  type FieldPart,
  type FilterCall,
  type LineItem,
  type LinePart,
  type RestPart,
  type Source,
} from "./parts.js";
export { lineSample } from "./sample.js";
export { holdsOnlySections, neededFields } from "./sections.js";
export { lineSlips } from "./slips.js";
export type { CheckedFormat, FormatFunction, LineFault, LineFormat, NeededFields } from "./types.js";
export { checkLine, isLineFormat, validateLine } from "./validator.js";
export { checkLineWidth, lineWriter, type LineWidth } from "./writer.js";
