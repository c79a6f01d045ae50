import { expect } from "chai";
import { completionsIn, describeTypes } from "../../support/compiler.js";

const PRELUDE = [
  'import { lineFormat, table, type TableFormat, type TableOptions } from "colfmt/layout";',
  "interface Job { name: string; size?: number; req: { id: number } }",
  "declare const text: string, texts: string[], jobs: Job[], loose: any[], open: Record<string, unknown>[], things: object[];",
  'declare const list: TableFormat<"name" | "req.id">, owners: TableFormat<"name" | "owner">, where: Record<string, string[]>;',
].join(" ");

// prettier-ignore
describeTypes("the compiler, for reports,", PRELUDE, [
  ['table(jobs, { sort: ["-size", "req.id"], group: "name", where: { size: "70+", "req.id": [1, 2n, null], name: undefined } });'],
  ['table(jobs, "c,y,_", { sort: "-name", gap: 1, indent: 2, drop: ["size"], keep: "name", split: false, locale: "de" });'],
  ['table(jobs, { sort: texts, group: text, where, heading: text, footer: lineFormat("{rows|count}") }); table(jobs, { sort: text });'],
  ["table(jobs, { sort: false, group: false, where: false, heading: false, footer: false }); table(jobs, { sort: undefined });"],
  ['table(jobs, { sort: text ? "name" : ["-size"], group: text ? "name" : undefined }); table(jobs, { sort: [`-${text}`, "name"] });'],
  ['for (const rows of [loose, open, things]) table(rows, { sort: ["a", "-b"], group: "b.c", where: { d: 1 }, format: owners });'],
  ['table([["a", 1]], { header: ["id", "n"], sort: "n", where: { 0: "a" } }); table([new Map()], { group: "a", format: owners });'],
  ['<Row extends Job>(rows: Row[]) => table(rows, { sort: "name", group: "name", where: { name: "a" }, format: list });'],
  ['const options: TableOptions<Job> = { sort: "name", where: { name: "a" }, footer: "{rows|count}", format: list }; table(jobs, options);'],
  ['table(jobs, { group: "name", heading: "{name|loud}", footer: "{rows|pluck(size)|sum:bold}", filters: { loud: String } });'],
  ['table(jobs, { format: list }); table(jobs, { format: "{owner}" }); table(jobs, { format: lineFormat("{owner}") });'],
  ["table(jobs, { format: owners });", "No such key in the rows: owner"],
  ["table(jobs, undefined, { format: owners });", "No such key in the rows: owner"],
  ['table(jobs, { sort: "-nmae" });', "No such key in the rows: nmae"],
  ['table(jobs, { sort: ["name", "req.idd"] });', "No such key in the rows: req.idd"],
  ['table(jobs, { group: "nmae" });', "No such key in the rows: nmae"],
  ['table(jobs, { where: { nmae: "a" } });', "No such key in the rows: nmae"],
  ["table(jobs, { where: { name: /a/ } });", "is not assignable"],
  ['table(jobs, { where: "name" });', "is not assignable"],
  ['table(jobs, { gap: "  " });', "is not assignable"],
  ['table(jobs, { sotr: "name" });', "sotr"],
  ['table(jobs, { heading: "{name:yelow}" });', "Unknown name: yelow"],
  ['table(jobs, { footer: "{rows|cuont}" });', "Unknown filter: cuont"],
]);

describe("an editor, for reports,", () => {
  it("offers the rows' paths", () => {
    const [sort, group] = completionsIn(`${PRELUDE} table(jobs, { sort: "▸" }); table(jobs, { group: "▸" });`);
    expect(sort).to.include.members(["name", "-size", "req.id"]);
    expect(group).to.include.members(["name", "req.id"]);
  });
});
