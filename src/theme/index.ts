// What other folders may use of this one.
export { draftTheme, themeFrom, throwIfFaulty } from "./build.js";
export type { Draft, DraftOptions } from "./draft.js";
export { itemOfCodes } from "./check/foreign.js";
export { bareLogScope } from "./check/log-scope.js";
export { optionWarnings, warningsOf } from "./check/warnings.js";
export {
  checkTheme,
  defineTheme,
  draftOptionsOf,
  finishTheme,
  THEME_OPTION_NAMES,
  themeSchema,
  type ThemeOptions,
} from "./define.js";
export { ThemeError, type ThemeFault } from "./error.js";
export { duplicateFault } from "./layers/keys.js";
export { MAX_THEME_DEPTH, TOO_DEEP, TOO_LARGE } from "./layers/limits.js";
export { LOCALE } from "./layers/own-keys.js";
export { isUsedAsPiece, piecesUsedBy } from "./layers/plain-text.js";
export { layerOf, type Layer } from "./layers/stack.js";
export { isEmpty, sampleOf, treeOfValue, type Entry, type Origin, type ThemeNode } from "./layers/tree.js";
export { mapVariants, SECTIONS, variantFor, type Variants } from "./layers/variants.js";
export {
  asLineFormat,
  byKind,
  currentReferencesOf,
  DEFS,
  formatsAmong,
  isOwnName,
  isSpecText,
  leavesOf,
  modelOf,
  nameOf,
  referencesOf,
  specPartsOf,
  TABLE,
  writtenValueOf,
  type ByKind,
  type FormatLeaf,
  type Group,
  type Leaf,
  type Member,
  type PlainValue,
} from "./members.js";
export { entriesOf, type Entries } from "./output/entries.js";
export { isEarlierValue, usableFormat } from "./output/formats.js";
export { formattersOf, madeThemeOf } from "./output/functions.js";
export { schemaOf, type JsonSchema } from "./output/schema.js";
export { Report, Unreadable, type FilePosition, type Finding, type ThemeFile } from "./report.js";
export type { CheckedDefaults, OpenTheme, Theme, ThemeOverrides } from "./types.js";
