// The entry point colfmt/config/toml: all that colfmt/config exports, with only one parser.
import { TOML_PARSER } from "./formats/toml.js";
import { loadWith, type LoadTheme } from "./load.js";
import { sourceIn, type ThemeSource } from "./print/source.js";

export * from "./shared-exports.js";

export const loadTheme = ((layers, options) =>
  loadWith({ usual: "toml", toml: TOML_PARSER }, layers, options)) as LoadTheme;
export const themeSource: ThemeSource = (theme, { format = "toml" } = {}) => sourceIn(format, theme);
