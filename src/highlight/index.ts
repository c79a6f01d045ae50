// What other folders may use of this one.
export { gradient, rainbow } from "./colors.js";
export { highlighter, lineHighlighter } from "./highlighter.js";
export { logRules, themedLogRules } from "./log-rules.js";
export { escapePattern, type Rule } from "./rules.js";
