export { toHtml, toSvg } from "./html/index.js";
