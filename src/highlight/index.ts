// What other folders may use of this one.
export { gradient, pickColor, rainbow } from "./colors.js";
export { highlighter, lineHighlighter } from "./highlighter.js";
export { LOG_RULE_NAMES, logRules, type LogRuleName } from "./log-rules.js";
export type { Rule } from "./rules.js";
