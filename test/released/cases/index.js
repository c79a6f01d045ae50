import { logCommand, logs } from "./logs.js";
import { lines } from "./lines.js";
import { specs } from "./specs.js";
import { tableCommand } from "./table-command.js";
import { fields, tables } from "./tables.js";
import { texts } from "./texts.js";
import { themeCommand, themes } from "./themes.js";

export const KINDS = [specs, texts, lines, themes, themeCommand, tables, fields, tableCommand, logs, logCommand];
