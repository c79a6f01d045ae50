import { defineCommand } from "../command.js";
import { TABLE_OPTIONS } from "../data/options.js";

export const table = defineCommand({
  name: "table",
  usage: { "[FILE]": "show JSON, CSV, TSV or aligned columns as a table" },
  yieldsToTheme: true,
  options: TABLE_OPTIONS,
  examples: [
    "colfmt table sales.csv --border rounded",
    "colfmt table files.json --format '{name:cyan} {size|bytes}'",
    "colfmt table sales.csv --where total=100+ --sort -total --group region",
    "npm query '*' | colfmt table --columns name,version --style c,y",
  ],
  async run(invocation) {
    const [{ showTable }, { readFile }] = await Promise.all([import("../data/show.js"), import("../data/file.js")]);
    return showTable({ ...invocation, readFile });
  },
});
