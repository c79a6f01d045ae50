export { gradient, pickColor, rainbow } from "./colors.js";
export { highlighter } from "./highlighter.js";
