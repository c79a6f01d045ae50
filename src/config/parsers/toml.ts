import { ParseError, parseTOML } from "toml-eslint-parser";

const used = { ParseError, parseTOML };

export const tomlPackage = (): typeof used => used;
