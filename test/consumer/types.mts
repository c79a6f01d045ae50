// Compiled against the installed declarations. The exports show that a library's own declarations can name ours.
import { Col, compile, createCol, inline, names, validate } from "colfmt";
import { loadTheme } from "colfmt/config";
import { highlighter } from "colfmt/highlight";
import { toHtml } from "colfmt/html";
import { lineFormat, table } from "colfmt/layout";
import transport, { logFormatter } from "colfmt/log";
import { flatten, statusLine } from "colfmt/terminal";
import { defineTheme, themeSchema, type ThemeOverrides } from "colfmt/theme";

export const col = createCol({ level: 1 });
export const field = compile("y,rb");
export const warn = Col.yellow.bold;
export const sentence = Col`${1} in ${"a"}`.fmt(warn, "c");
export const chain = Col("a").red.onWhite;
export const pair = Col("a", "b");
export const some = (values: string[]) => Col(...values);
export const [firstColor] = names.colors;
export const [firstCode] = validate("r").map(({ code }) => code);
export const theme = defineTheme({ field: "y,rb", log: { error: ["bold", "$brand"] }, brand: 208 });
export const loaded = loadTheme("app.yaml", { defaults: { field: "y,rb" }, col });
export const open = loadTheme("app.yaml").log;
export const status = statusLine({ write: () => true });
export const flat: string[] = ["a"].map(flatten);
export const page = toHtml(highlighter([{ match: /a/, style: "r" }])(table([{ a: theme.field("a", 1) }], "c")));
export const line = lineFormat("{level:<5 bold} {message}");
export const generic = <Spec extends string>(spec: Spec) => Col(1).fmt(spec) + inline(1, spec) + compile(spec)(1);

// @ts-expect-error: an unknown code
Col("a", "b").fmt("y,gZow");
// @ts-expect-error: an unknown name
table([], "c,yelow");
// @ts-expect-error: too few items
Col("a", "b").fmt("y");
// @ts-expect-error: too few values
field("a");
// @ts-expect-error: an unknown name
defineTheme({ log: { error: "bold yelow" } });
// @ts-expect-error: too few values
loaded.field("a");

// A library may export a schema and a preset too.
export const schema = themeSchema({ field: "y,rb" });
export const preset = { log: { error: "bold" } } satisfies ThemeOverrides<{ log: { error: "rb" } }>;
export const withPieces = defineTheme(
  { icon: { _: "{'.'}" }, line: "{$icon[level]} {n|money}" },
  { filters: { money: String } },
);
export function overridesOf(given: ThemeOverrides<typeof withPieces>) {
  return [given, given.icon, given.line, given.$defs] as const;
}

export const show = logFormatter({ hide: ["pid"] });
export const shown: string = show({ msg: typeof transport });
