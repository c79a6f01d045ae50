export { loadTheme } from "./config/index.js";
export { checkTheme, ThemeError, themeSchema } from "./theme/index.js";
export type { OpenTheme, Theme, ThemeFault } from "./theme/index.js";
