export { flatten } from "./flatten.js";
export { link } from "./link.js";
export { detectScheme } from "./scheme.js";
export { cursor, erase, sgr } from "./sequences.js";
export { statusLine, type StatusLine } from "./status.js";
export { surround, tint } from "./tint.js";
