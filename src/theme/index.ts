// What other folders may use of this one.
export { draftTheme, layerOf, themeFrom, throwIfFaulty, type Draft, type DraftOptions, type Layer } from "./build.js";
export { checkTheme, defineTheme, finishTheme, THEME_OPTION_NAMES, themeSchema, type ThemeOptions } from "./define.js";
export { entriesOf, type Entries } from "./entries.js";
export { ThemeError, type ThemeFault } from "./error.js";
export { itemOfCodes } from "./foreign.js";
export { formattersOf, madeThemeOf } from "./functions.js";
export { bareLogScope } from "./log-scope.js";
export {
  asLineFormat,
  isSpecText,
  leavesOf,
  linesAmong,
  modelOf,
  specValueOf,
  type Group,
  type Leaf,
  type Member,
} from "./members.js";
export { duplicateFault, MAX_DEPTH, TOO_DEEP, TOO_LARGE } from "./outline.js";
export { isUsedAsPiece, piecesUsedBy } from "./plain-text.js";
export { Report, Unreadable, type FilePosition, type Finding, type ThemeFile } from "./report.js";
export { schemaOf, type JsonSchema } from "./schema.js";
export { isEmpty, sampleOf, treeOfValue, type Entry, type Origin, type ThemeNode } from "./tree.js";
export type { CheckedDefaults, OpenTheme, Theme, ThemeOverrides } from "./types.js";
export { optionWarnings, warningsOf } from "./warnings.js";
