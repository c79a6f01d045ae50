// What other folders may use of this one.
export { findAlignment, splitAligned } from "./aligned/aligned.js";
export { sampleLines } from "./aligned/file.js";
export { readRow, scanRow, type CsvRow } from "./csv/csv.js";
export { findDialect, type Dialect } from "./csv/dialect.js";
export { noSuchColumn, readDataset, type Dataset, type Field, type RowVisitor } from "./dataset.js";
export { faultIn, JsonReader, onlyValue, tryParseJson, wordValue } from "./json/json.js";
export { SAMPLE_LENGTH, withLfForCr, withLfForCrlf } from "./lines.js";
export type { Reading } from "./reading.js";
export { SAMPLE_ROWS } from "./rows.js";
export { DataFile, dataFileOf } from "./source.js";
