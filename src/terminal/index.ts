// What other folders may use of this one.
export { askScheme, mayAsk } from "./ask-scheme.js";
export { flatten } from "./flatten.js";
export { detectScheme } from "./scheme.js";
export { cursor, erase, sgr } from "./sequences.js";
export { statusLine, type StatusLine } from "./status.js";
export { surround, tint } from "./tint.js";
