// What other folders may use of this one.
export { toHtml } from "./html.js";
export { toSvg } from "./svg.js";
