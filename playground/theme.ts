// The second part: a theme, and the sample records as its lines and as its table.
import { ColError, type Scheme } from "colfmt";
import { loadTheme, previewTheme, ThemeError, themeSource } from "colfmt/config";
import { table, type LineFormat } from "colfmt/layout";
import { logFormatter } from "colfmt/log";
import { byId, element } from "./dom.js";
import { EXAMPLES } from "./examples.js";
import { showMessages } from "./faults.js";
import { firstLines, MAX_LINES, rowsOf } from "./records.js";
import { START, type State, type Store } from "./state.js";
import { colFor, COLUMNS, showResult } from "./terminal.js";

type Syntax = "yaml" | "json" | "toml";
type Formats = ReadonlyMap<string, LineFormat>;

/** The choice of no format from the theme: the default line, or a column for each field. */
const ALL_FIELDS = "{...}";
const LOG_LINE = "log.line";

interface Loaded {
  readonly theme?: object;
  readonly faults: string[];
  readonly warnings: string[];
}

function load({ theme: text, syntax, level }: State, scheme: Scheme = "dark"): Loaded {
  const layer = { text, format: syntax as Syntax, name: `theme.${syntax}` };
  const warnings: string[] = [];
  const options = { col: colFor(level, scheme), onWarning: ({ message }: ColError) => void warnings.push(message) };
  try {
    return { theme: loadTheme(layer, options), faults: [], warnings };
  } catch (error) {
    if (!(error instanceof ThemeError)) throw error;
    const faults = error.errors.map(({ message }) => message);
    // Past the hundredth fault, the message says how many more there are.
    const more = error.message.slice(faults.join("\n").length).trim();
    return { faults: more ? [...faults, more] : faults, warnings };
  }
}

function lineFormatsIn(group: object, prefix = ""): [string, LineFormat][] {
  return Object.entries(group).flatMap(([key, member]: [string, object]) => {
    if (typeof member !== "function") return lineFormatsIn(member, `${prefix}${key}.`);
    return "format" in member ? [[prefix + key, member as LineFormat]] : [];
  });
}

/** Fills a list of formats, and gives the first of `wanted` that it has. `fallback` labels the choice of none. */
function choose(id: string, formats: Formats, wanted: (string | undefined)[], fallback?: string): string {
  const options = [...formats.keys()].map((name) => new Option(name, name));
  if (fallback) options.push(new Option(fallback, ALL_FIELDS));
  byId(id).replaceChildren(...options);
  return (byId(id).value = wanted.find((name) => options.some(({ value }) => value === name)) ?? ALL_FIELDS);
}

function shellWord(text: string): string {
  return /^[\w.+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The JavaScript for a theme's entry: `theme.log.table`, or `theme["wide-table"]`. */
function entryCode(name: string): string {
  const members = name.split(".").map((key) => (/^[a-z_]\w*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`));
  return `theme${members.join("")}`;
}

function showLines(state: State, themes: Record<Scheme, object>, records: string): void {
  const formats = new Map(lineFormatsIn(themes.dark));
  const firstLine = [...formats].find(([name, { fields }]) => name !== "table" && fields.length > 0)?.[0];
  const fallback = formats.has(LOG_LINE) ? undefined : "default";
  const name = choose("line", formats, [state.line, LOG_LINE, "line", firstLine], fallback);
  const format = name === ALL_FIELDS || name === LOG_LINE ? undefined : name;
  byId("line-call").textContent =
    `colfmt log --theme theme.${state.syntax}${format ? ` --format ${shellWord(format)}` : ""}`;
  showResult("theme-result", (scheme) => logFormatter({ theme: themes[scheme], format })(records));
}

function showTable(state: State, themes: Record<Scheme, object>, rows: object[]): void {
  const name = choose("table", new Map(lineFormatsIn(themes.dark)), [state.table, "table"], "all fields");
  byId("table-call").textContent = `table(records, { format: ${name === ALL_FIELDS ? `"${name}"` : entryCode(name)} })`;
  showResult("table-result", (scheme) => {
    const format = new Map(lineFormatsIn(themes[scheme])).get(name) ?? ALL_FIELDS;
    return table(rows, { format, width: COLUMNS, col: colFor(state.level, scheme) });
  });
}

/** Gives the fault that kept a result from showing, such as a table that is past a limit. */
function attempt(id: string, show: () => void): string[] {
  try {
    show();
    return [];
  } catch (error) {
    if (!(error instanceof ColError)) throw error;
    showResult(id, undefined);
    return [error.message];
  }
}

export function showTheme(state: State): void {
  const { theme: dark, faults, warnings } = load(state);
  showMessages(byId("theme-faults"), faults);
  showMessages(byId("theme-warnings"), warnings);
  byId("theme").ariaInvalid = String(!dark);
  for (const button of byId("examples").querySelectorAll("button")) {
    const { theme, records } = EXAMPLES[button.textContent]!;
    button.ariaPressed = String(theme === state.theme && records === state.records);
  }

  const { text, isCut } = firstLines(state.records);
  const { rows, leftOut } = rowsOf(text);
  const notes = [
    isCut && `The results show the first ${MAX_LINES} lines.`,
    leftOut === 1 && "The table leaves out 1 line that is not a JSON object.",
    leftOut > 1 && `The table leaves out ${leftOut} lines that are not JSON objects.`,
  ];
  byId("records-note").textContent = notes.filter(Boolean).join(" ");

  const themes = dark && { dark, light: load(state, "light").theme! };
  const results: Record<string, (themes: Record<Scheme, object>) => void> = {
    "theme-result": (themes) => showLines(state, themes, text),
    "table-result": (themes) => showTable(state, themes, rows),
    "check-result": (themes) => showResult("check-result", (scheme) => previewTheme(themes[scheme])),
  };
  byId("check-call").textContent = `colfmt check theme.${state.syntax}`;
  for (const [id, show] of Object.entries(results))
    showMessages(
      byId(`${id}-faults`),
      attempt(id, () => (themes ? show(themes) : showResult(id, undefined))),
    );
}

/** A theme that loads is rewritten in the new syntax. Other text stays, since it may have been pasted in that syntax. */
function inSyntax(state: State, syntax: string): Partial<State> {
  const { theme } = load(state);
  const isReadable = load({ ...state, syntax }).theme !== undefined;
  return theme && !isReadable ? { syntax, theme: themeSource(theme, { format: syntax as Syntax }) } : { syntax };
}

export function setUpTheme(store: Store): void {
  byId("syntax").addEventListener("input", () => store.change(inSyntax(store.state, byId("syntax").value)));
  const { syntax, line, table } = START;
  for (const [title, example] of Object.entries(EXAMPLES)) {
    const onclick = (): void => store.change({ ...example, syntax, line, table });
    byId("examples").append(element("button", { type: "button", onclick }, title));
  }
}
