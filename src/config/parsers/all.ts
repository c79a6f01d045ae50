// The parsers' packages, for bundlers, which must see every import. Node gets packages-lazy.cts in place of this file,
// through the `imports` of package.json.
import * as json from "jsonc-parser";
import * as toml from "toml-eslint-parser";
import * as yaml from "yaml";

export const packages = {
  json: (): typeof json => json,
  toml: (): typeof toml => toml,
  yaml: (): typeof yaml => yaml,
};
