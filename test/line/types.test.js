import { INVALID_LINES } from "../support/line-cases.js";
import { describeTypes } from "../support/compiler.js";

const PRELUDE = [
  'import { fields, lineFormat, table, type FieldsOptions, type Filter, type LineFormat, type TableOptions } from "colfmt/layout";',
  'import { defineTheme } from "colfmt/theme"; import { loadTheme } from "colfmt/config";',
  "interface Job { name: string; size?: number; req: { id: number } }",
  "declare const text: string, job: Job, jobs: Job[], loose: any, open: Record<string, unknown>, thing: object;",
  "const row = lineFormat(\"{'Name: ':y}{name:<12 rb} {size|bytes:>8}{? ({req.id} {note})} {...:dim,_}\");",
  'const defaults = { level: { warn: "y" }, log: { line: "{level:<5 $level} {msg:on $level[level]}" } } as const;',
].join(" ");

describeTypes("the compiler, for line formats,", PRELUDE, [
  [
    'const line: string = row({ name: "a", size: 1, more: true }); row(job); row(loose); row(open); row(thing); row(new Map());',
  ],
  [
    "jobs.map(row); const any: LineFormat = row, callback: (job: Job) => string = row; row.fields.length; row.format.length;",
  ],
  ['lineFormat("{req.id}")(job); lineFormat("{a.b}")({ "a.b": 1 }); lineFormat("{?{a}{? {b}} {c}}!")({});'],
  [
    "lineFormat(text)({}); lineFormat(loose)({}); lineFormat(`{${text}:r}`)({}); <Text extends string>(text: Text) => lineFormat(text);",
  ],
  ['<Data extends Job>(data: Data) => row(data); lineFormat(text ? "{a}" : "{a:r}")({ a: 1 });'],
  [
    `lineFormat("{\\"{\\"}{'}':r}{'a:b|c'|upper|json:^9.9}{a: <5  bold red}{a:.3}{a:<5 }{a:rgb(1, 2, 3)}{a:000080}")({ a: 1 });`,
  ],
  [`lineFormat("${"{a:r} ".repeat(1200)}")({ a: 1 });`],
  [
    'defineTheme(defaults).log.line({ level: 1, msg: 1 }); loadTheme("a", { defaults, fields: { log: { line: ["pid"] } } }).log.line.format;',
  ],
  ['loadTheme("a").line({ a: 1 }); defineTheme({ line: text }).line({ a: 1 }); defineTheme({ row }).row(job);'],
  ['table(jobs, { columns: { size: { format: "bytes" } } });'],
  [
    `lineFormat("{t|time('%H:%M'):dim} {a|default('}')} {b|if(\\"'\\", ')|'):<3 r} {count(*)|fixed(2)} {(x)}")({ t: 1, b: 1, "count(*)": 1, "(x)": 1 });`,
  ],
  [
    `lineFormat("{({a}:({b}){? [{c})]})|truncate(9, 'start'):<* dim} {...|omit(a, b)|flat:dim,_} {?{({d})}}{a:>}")({ a: 1, b: 1 });`,
  ],
  [
    'lineFormat("{a|money(2)}", { filters: { money: (cents: number, digits: number) => cents.toFixed(digits) } })({ a: 1 });',
  ],
  [
    'lineFormat("{a|loud}", { filters: { loud: (value) => `${String(value)}!` }, width: () => 80 }); lineFormat("{a}", { width: 80 });',
  ],
  [
    `defineTheme({ icon: { _: "{'·'}" }, line: "{$icon[level]:<2} {$place} {n|money}" }, { filters: { money: String } }).line({ n: 1 });`,
  ],
  [
    'table(jobs, { format: "{name:c} {size|money}", filters: { money: String } }); table(jobs, { format: row }); table(jobs, { format: text });',
  ],
  [
    'table(jobs, { columns: { size: { format: "money" } }, filters: { money: String }, border: "box", ellipsis: "~" });',
  ],
  ['fields(job, { format: "{name:c}" }); fields(job, { format: defineTheme(defaults).log.line, width: 40 });'],
  [
    'const options: TableOptions = { border: "ascii", format: row }, own: TableOptions<Job> = { columns: { name: "c" } }; table(jobs, options); table(jobs, own);',
  ],
  [
    "const fieldsOptions: FieldsOptions = { format: row }, money: Filter = (cents: number) => cents / 100; fields(job, fieldsOptions);",
  ],
  [`const wide = defineTheme({ line: text }); table(jobs, { format: wide.line }); lineFormat("{a|if('y')}")({});`],
  [
    `lineFormat("{rows|take(-2)|pluck(size)|sum|digits(3)} {rows|count} {p|relative|replace('|', ')')|split(':')} {...|lines}", { locale: "de" })({ rows: [], p: "" });`,
  ],
  ['lineFormat("{a|mony}", { filters: { money: String } });', "Unknown filter: mony"],
  ['lineFormat("{({a}:{b}):dim}")({ a: 1 });', "The record has no field: b"],
  ['lineFormat("{a|fixed(2)}")({ b: 1 });', "The record has no field: a"],
  ['table(jobs, { format: "{name:yelow}" });', "Unknown name: yelow"],
  ['fields(job, { format: "{name|uper}" });', "Unknown filter: uper"],
  ['row({ name: "a" });', "The record has no field: size"],
  ["row({});", "The record has no field"],
  ['lineFormat("{req.idd}")(job);', "The record has no field: req.idd"],
  ['lineFormat("{?{a}} {b}")({ a: 1 });', "The record has no field: b"],
  ["defineTheme(defaults).log.line({ level: 1 });", "The record has no field: msg"],
  ['defineTheme({ log: { line: "{a:yelow}" } });', "Unknown name: yelow"],
  ['defineTheme({ line: "{a|uper}" });', "Unknown filter: uper"],
  ['table(jobs, { columns: { size: { format: "byts" } } });', "Unknown filter: byts"],
  ...INVALID_LINES.filter(({ compiles }) => !compiles).map(({ marked, says }) => [
    `lineFormat(${JSON.stringify(marked.replace("▸", ""))});`,
    says,
  ]),
]);
