// The entry point colfmt/config/json: all that colfmt/config exports, with only one parser.
import { JSON_PARSER } from "./formats/json.js";
import { loadWith, type LoadTheme } from "./load.js";
import { sourceIn, type ThemeSource } from "./print/source.js";

export * from "./shared-exports.js";

export const loadTheme = ((layers, options) =>
  loadWith({ usual: "json", json: JSON_PARSER }, layers, options)) as LoadTheme;
export const themeSource: ThemeSource = (theme, { format = "json" } = {}) => sourceIn(format, theme);
