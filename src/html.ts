export { toHtml } from "./html/html.js";
export { toSvg } from "./html/svg.js";
