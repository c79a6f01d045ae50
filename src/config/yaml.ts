// The entry point colfmt/config/yaml: all that colfmt/config exports, with only one parser.
import { YAML_PARSER } from "./formats/yaml.js";
import { loadWith, type LoadTheme } from "./load.js";
import { sourceIn, type ThemeSource } from "./print/source.js";

export * from "./shared-exports.js";

export const loadTheme = ((layers, options) =>
  loadWith({ usual: "yaml", yaml: YAML_PARSER }, layers, options)) as LoadTheme;
export const themeSource: ThemeSource = (theme, { format = "yaml" } = {}) => sourceIn(format, theme);
