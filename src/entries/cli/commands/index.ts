import type { Command } from "../command.js";
import { check } from "./check.js";
import { explain } from "./explain.js";
import { fields } from "./fields.js";
import { format } from "./format.js";
import { highlight } from "./highlight.js";
import { html } from "./html.js";
import { list } from "./list.js";
import { schema } from "./schema.js";
import { strip } from "./strip.js";
import { svg } from "./svg.js";
import { table } from "./table.js";

export const DEFAULT_COMMAND: Command = format;

/** In the order of the help. */
export const COMMANDS: readonly Command[] = [
  format,
  table,
  fields,
  highlight,
  strip,
  html,
  svg,
  explain,
  check,
  schema,
  list,
];
