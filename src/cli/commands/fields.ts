import { defineCommand } from "../command.js";
import { DATA_OPTIONS } from "../data/options.js";

export const fields = defineCommand({
  name: "fields",
  usage: { "[FILE]": "show JSON or CSV as labelled fields" },
  yieldsToTheme: true,
  options: { style: { value: "SPEC", help: "an item for the labels, and one for the values" }, ...DATA_OPTIONS },
  examples: ["colfmt fields package.json", "colfmt fields users.csv --columns name,email --style y,_"],
  async run(invocation) {
    const { showFields } = await import("../data/show.js");
    return showFields(invocation);
  },
});
