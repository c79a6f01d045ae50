// What other folders may use of this one.
export { hasUsualKey, normalize, takeStacks, type LogRecord } from "./entry.js";
