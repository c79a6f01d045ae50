export { gradient, pickColor, rainbow } from "./highlight/colors.js";
export { highlighter } from "./highlight/highlighter.js";
export { logRules, type LogRuleName } from "./highlight/log-rules.js";
