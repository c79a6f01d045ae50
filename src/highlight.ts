export { gradient, highlighter, logRules, pickColor, rainbow, type LogRuleName } from "./highlight/index.js";
