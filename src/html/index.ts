// What other folders may use of this one.
export { htmlWriterFor, PAGE_END, toHtml } from "./html.js";
export { SvgWriter, toSvg } from "./svg.js";
