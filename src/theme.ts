export type { Filter } from "./record/index.js";
export { checkTheme, defineTheme, ThemeError, themeSchema } from "./theme/index.js";
export type { JsonSchema, OpenTheme, Theme, ThemeFault, ThemeOverrides } from "./theme/index.js";
