export { cursor, detectScheme, erase, flatten, sgr, statusLine, surround, tint } from "./terminal/index.js";
export type { StatusLine } from "./terminal/index.js";
export { link } from "./text/index.js";
