// The records as a theme's lines and as its table.
import type { CompiledFormat } from "../src/line/index.js";
import { commandLine, MAX_SHOWN_LINES, runCommand, type CommandName, type Flags } from "./commands.js";
import { byId } from "./dom.js";
import { fileOf } from "./drafts.js";
import { showMessages } from "./faults.js";
import type { State } from "./state.js";
import { columnsOf, drawResult } from "./terminal.js";

type Formats = ReadonlyMap<string, CompiledFormat>;

/** The choice of no format from the theme: the default line, or the data's own columns. */
const NO_FORMAT = "{...}";
const LOG_LINE = "log.line";

const RESULT_IDS = { log: "theme-result", table: "table-result" };

/** Fills a list of formats, and gives the first of `wanted` that it has. `fallback` labels the choice of none. */
function choose(id: string, formats: Formats, wanted: (string | undefined)[], fallback?: string): string | undefined {
  const options = [...formats.keys()].map((name) => new Option(name, name));
  if (fallback) options.push(new Option(fallback, NO_FORMAT));
  byId(id).replaceChildren(...options);
  const name = wanted.find((name) => options.some(({ value }) => value === name)) ?? NO_FORMAT;
  byId(id).value = name;
  return name === NO_FORMAT ? undefined : name;
}

/** An empty field gives no flag. */
function flagOf(field: string): string | undefined {
  return field.trim() || undefined;
}

function logFlags(state: State, formats: Formats): Flags {
  const firstLine = [...formats].find(([name, line]) => name !== "table" && !line.table && line.fields.length > 0)?.[0];
  const fallback = formats.has(LOG_LINE) ? undefined : "default";
  const name = choose("line", formats, [state.line, LOG_LINE, "line", firstLine], fallback);
  return { theme: fileOf(state), format: name === LOG_LINE ? undefined : name, locale: flagOf(state.locale) };
}

function tableFlags(state: State, formats: Formats): Flags {
  const firstReport = [...formats].find(([, line]) => line.table)?.[0];
  const format = choose("table", formats, [state.table, "table", firstReport], "all fields");
  const [sort, where] = [flagOf(state.sort), flagOf(state.where)];
  // The command refuses --columns beside a format, which has its own.
  byId("columns").disabled = format !== undefined;
  return {
    theme: format && fileOf(state),
    format,
    columns: format === undefined ? flagOf(state.columns) : undefined,
    where: where && [where],
    sort: sort && [sort],
    group: flagOf(state.group),
    width: String(columnsOf(state)),
    locale: flagOf(state.locale),
  };
}

async function showOutput(command: CommandName, flags: Flags, state: State): Promise<void> {
  const id = RESULT_IDS[command];
  byId(`${id}-call`).textContent = commandLine(state, [command], flags);
  const light = await runCommand(command, flags, state, "light");
  const { output, isCut, notes, fault = light.fault } = await runCommand(command, flags, state, "dark");
  drawResult(id, output === undefined ? undefined : { light: light.output ?? "", dark: output });
  showMessages(byId(`${id}-faults`), fault ? [fault] : []);
  showMessages(byId(`${id}-notes`), isCut ? [...notes, `Only the first ${MAX_SHOWN_LINES} lines show here.`] : notes);
}

/** A report's columns, heading and footer are line formats too, but are no choice by themselves. */
function withoutReportParts(lines: Formats): Formats {
  return new Map([...lines].filter(([name]) => !lines.get(name.replace(/\.?[^.]*$/, ""))?.table));
}

/** `lines` are missing while the theme has a fault. The commands wait for nothing, so both end before the next event. */
export function showResults(state: State, lines: Formats | undefined): void {
  if (lines) {
    const formats = withoutReportParts(lines);
    void showOutput("log", logFlags(state, formats), state);
    void showOutput("table", tableFlags(state, formats), state);
    return;
  }
  for (const id of Object.values(RESULT_IDS)) {
    drawResult(id, undefined);
    for (const kind of ["faults", "notes"]) showMessages(byId(`${id}-${kind}`), []);
  }
}
