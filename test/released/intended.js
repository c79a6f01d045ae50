// Where this build is meant to differ from the releases. docs/stability.md says how the list is used.
import { INTENDED_LOGS } from "./intended-logs.js";
import { INTENDED_TABLES } from "./intended-tables.js";
import { INTENDED_THEMES } from "./intended-themes.js";

export const INTENDED = [...INTENDED_THEMES, ...INTENDED_TABLES, ...INTENDED_LOGS];
