// For bundlers: imports all three parsers. See README.md in this folder.
import * as json from "jsonc-parser";
import * as toml from "toml-eslint-parser";
import * as yaml from "yaml";

export const packages = {
  json: (): typeof json => json,
  toml: (): typeof toml => toml,
  yaml: (): typeof yaml => yaml,
};
