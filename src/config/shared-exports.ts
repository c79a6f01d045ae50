// What json.ts, yaml.ts and toml.ts export just as colfmt/config does.
export type { Filter } from "../record/index.js";
export { checkTheme, ThemeError, themeSchema } from "../theme/index.js";
export type { JsonSchema, OpenTheme, Theme, ThemeFault, ThemeOverrides } from "../theme/index.js";
export { findLayers } from "./files/find.js";
export { previewTheme } from "./print/preview.js";
