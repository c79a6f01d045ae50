export { findLayers, loadTheme, previewTheme, themeSource } from "./config/index.js";
export type { Filter } from "./record/index.js";
export { checkTheme, ThemeError, themeSchema } from "./theme/index.js";
export type { JsonSchema, OpenTheme, Theme, ThemeFault, ThemeOverrides } from "./theme/index.js";
