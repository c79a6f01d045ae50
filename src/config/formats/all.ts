import type { Parsers } from "./index.js";
import { JSON_PARSER } from "./json.js";
import { TOML_PARSER } from "./toml.js";
import { YAML_PARSER } from "./yaml.js";

export const ALL_PARSERS: Parsers = { usual: "yaml", json: JSON_PARSER, yaml: YAML_PARSER, toml: TOML_PARSER };
