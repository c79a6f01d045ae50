// What other folders may use of this one.
export { draftTheme, layerOf, themeFrom, throwIfFaulty, type Draft, type DraftOptions, type Layer } from "./build.js";
export { checkTheme, defineTheme, finishTheme, THEME_OPTION_NAMES, themeSchema, type ThemeOptions } from "./define.js";
export { entriesOf, type Entries } from "./output/entries.js";
export { ThemeError, type ThemeFault } from "./error.js";
export { itemOfCodes } from "./check/foreign.js";
export { formattersOf, madeThemeOf } from "./output/functions.js";
export { bareLogScope } from "./check/log-scope.js";
export {
  asLineFormat,
  isSpecText,
  leavesOf,
  formatsAmong,
  modelOf,
  specValueOf,
  type Group,
  type Leaf,
  type Member,
} from "./members.js";
export { duplicateFault, MAX_DEPTH, TOO_DEEP, TOO_LARGE } from "./layers/overlay.js";
export { isUsedAsPiece, piecesUsedBy } from "./layers/plain-text.js";
export { Report, Unreadable, type FilePosition, type Finding, type ThemeFile } from "./report.js";
export { schemaOf, type JsonSchema } from "./output/schema.js";
export { isEmpty, sampleOf, treeOfValue, type Entry, type Origin, type ThemeNode } from "./layers/tree.js";
export type { CheckedDefaults, OpenTheme, Theme, ThemeOverrides } from "./types.js";
export { optionWarnings, warningsOf } from "./check/warnings.js";
