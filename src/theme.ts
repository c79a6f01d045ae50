export { checkTheme, defineTheme, ThemeError, themeSchema } from "./theme/index.js";
export type { OpenTheme, Theme, ThemeFault } from "./theme/index.js";
