// What other folders may use of this one.
export { draftTheme, formattersOf, throwIfFaulty, type Draft, type Layer } from "./build.js";
export { checkTheme, defineTheme, themeSchema } from "./define.js";
export { ThemeError, type ThemeFault } from "./error.js";
export { itemOfCodes } from "./foreign.js";
export type { ExtraFields } from "./lines.js";
export { logScope } from "./log-scope.js";
export { duplicateFault, isGroup, leavesOf, MAX_DEPTH, TOO_DEEP, TOO_LARGE, type Group } from "./outline.js";
export { Report, Unreadable, type FilePosition, type Finding, type ThemeFile } from "./report.js";
export { schemaOf, type JsonSchema } from "./schema.js";
export { isEmpty, sampleOf, treeOfValue, type Entry, type Origin, type ThemeNode } from "./tree.js";
export type { CheckedDefaults, OpenTheme, Theme } from "./types.js";
