import type { BORDERS } from "../../line/index.js";
import { defineCommand } from "../command.js";
import { DATA_OPTIONS } from "../data/options.js";

/** To import the list would load the code for tables for every command. The compiler keeps this copy the same. */
const BORDER_NAMES: typeof BORDERS = ["box", "rounded", "ascii", "markdown", "none"];

export const table = defineCommand({
  name: "table",
  usage: { "[FILE]": "show JSON, CSV, TSV or aligned columns as a table" },
  yieldsToTheme: true,
  options: {
    style: { value: "SPEC", help: "one item for each column" },
    border: { value: "KIND", help: BORDER_NAMES.join(", ") },
    ...DATA_OPTIONS,
  },
  examples: [
    "colfmt table sales.csv --border rounded",
    "colfmt table files.json --format '{name:cyan} {size|bytes}'",
    "npm query '*' | colfmt table --columns name,version --style c,y",
  ],
  async run(invocation) {
    const { showTable } = await import("../data/show.js");
    return showTable(invocation, invocation.options.border);
  },
});
