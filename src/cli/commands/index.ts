import type { Command } from "../command.js";
import { check } from "./check.js";
import { explain } from "./explain.js";
import { fields } from "./fields.js";
import { flatten } from "./flatten.js";
import { format } from "./format.js";
import { helpAbout } from "./help.js";
import { highlight } from "./highlight.js";
import { html } from "./html.js";
import { list } from "./list.js";
import { log } from "./log.js";
import { schema } from "./schema.js";
import { strip } from "./strip.js";
import { svg } from "./svg.js";
import { table } from "./table.js";

export const DEFAULT_COMMAND: Command = format;

/** In the order of the help. */
const WORKERS = [format, table, fields, log, highlight, flatten, strip, html, svg, explain, check, schema, list];

export const COMMANDS: readonly Command[] = [...WORKERS, helpAbout(WORKERS)];
