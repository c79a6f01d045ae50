// What other folders may use of this one.
export { BOM, decodeDocument, Decoder } from "./bytes/decoder.js";
export { UnfinishedSequence } from "./bytes/unfinished.js";
export { encodeUtf8, hasStrays, straysAsEscapes, straysAsWindows1252 } from "./bytes/utf8.js";
export {
  checkBound,
  checkChoice,
  checkList,
  checkOptionNames,
  checkWhole,
  isA,
  isMap,
  isObject,
  orElse,
  unknownOptionFault,
} from "./checks.js";
export { lazy } from "./lazy.js";
export { POSITIONS, slice, stretchWriter, truncate, truncateLine, type Position } from "./lines/cut.js";
export { runAt, runTo, textSink, unstyledLine, writeLine, type Line, type Run } from "./lines/line.js";
export { link, linkTo } from "./lines/link.js";
export { applyMarks, toGraphemes, type Mark } from "./lines/marks.js";
export { Area, checkAlign, checkArea, pad, spaceBefore, spaces, width, type Align } from "./lines/pad.js";
export { hasControls, printable, printableRow, replaceRuns, withControlsShown } from "./lines/printable.js";
export { LineBuilder, linesOf, mapLines, rowsOf } from "./lines/read.js";
export { eachFlatLine, Screen, type ScreenOptions } from "./screen/screen.js";
export { firstAtLeast, firstIndexAtLeast } from "./search.js";
export { mebibytes } from "./size.js";
export { systemCause } from "./system.js";
export { hasBidiControls, missingClosers } from "./unicode/bidi.js";
export { graphemeEnd, graphemeEnds, unitsOf } from "./unicode/graphemes.js";
export { advance, eachGrapheme, isAsciiLine, textWidth } from "./unicode/width.js";
