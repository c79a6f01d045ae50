export { toHtml } from "./html.js";
export { toSvg } from "./svg.js";
