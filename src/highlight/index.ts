export { gradient, pickColor, rainbow } from "./colors.js";
export { highlighter } from "./highlighter.js";
export { logRules, type LogRuleName } from "./log-rules.js";
