// What other folders may use of this one.
export { chunksOfFormat } from "./syntax/chunks.js";
export { columnCountOf, formatColumns, type RestColumns } from "./columns.js";
export {
  PIECES_TOO_DEEP,
  styleIn,
  type FormatValidation,
  type NamedPiece,
  type ReportFault,
  type Scope,
  type StyleGroup,
} from "./check/context.js";
export { pieceTokens, referenceOf } from "./syntax/lexer.js";
export {
  chosenFormat,
  lineFormat,
  lineFunction,
  readFormatOptions,
  withLocale,
  type BoundFormat,
} from "./line-format.js";
export { MAX_FORMAT_DEPTH } from "./syntax/parser.js";
export {
  fieldOf,
  innerParts,
  isOnOwnLines,
  withPieces,
  writtenParts,
  type CompiledFormat,
  type FieldPart,
  type FilterCall,
  type FormatItem,
  type FormatPart,
  type Pluck,
  type RestPart,
  type Source,
} from "./parts.js";
export { otherFields } from "./render/other-fields.js";
export { lineSample } from "./render/sample.js";
export { holdsOnlySections, neededFields } from "./sections.js";
export { formatSlips, sureSlips } from "./hints/slips.js";
export type { CheckedFormat, FormatFunction, LineFault, LineFormat, NeededFields } from "./types.js";
export { checkFormat, isLineFormat, validateFormat } from "./check/validator.js";
export { checkLineWidth, lineWriter, type LineWidth } from "./render/whole-line.js";
export {
  BORDERS,
  LIST_KINDS,
  optionValueFault,
  REPORT_OPTIONS,
  ROWS,
  sortKeyOf,
  type Border,
  type ReportOptions,
  type RowOptions,
  type TableFormat,
  type ValueKind,
  type Wanted,
} from "./report-options.js";
