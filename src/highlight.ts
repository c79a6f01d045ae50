export { gradient, highlighter, logRules, rainbow } from "./highlight/index.js";
export { pickColor, type LogRuleName } from "./record/index.js";
