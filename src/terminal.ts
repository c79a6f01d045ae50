export { flatten } from "./terminal/flatten.js";
export { link } from "./text/lines/link.js";
export { detectScheme } from "./terminal/scheme.js";
export { cursor, erase, sgr } from "./terminal/sequences.js";
export { statusLine, type StatusLine } from "./terminal/status.js";
export { surround, tint } from "./terminal/tint.js";
