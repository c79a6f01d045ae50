import { INVALID_LINES } from "../support/line-cases.js";
import { describeTypes } from "../support/compiler.js";

const PRELUDE = [
  'import { lineFormat, table, type LineFormat } from "colfmt/layout";',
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
