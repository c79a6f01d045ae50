import { defineCommand } from "../command.js";
import { FIELDS_OPTIONS } from "../data/options.js";

export const fields = defineCommand({
  name: "fields",
  usage: { "[FILE]": "show JSON or CSV as labelled fields" },
  yieldsToTheme: true,
  options: FIELDS_OPTIONS,
  examples: ["colfmt fields package.json", "colfmt fields users.csv --columns name,email --style y,_"],
  async run(invocation) {
    const [{ showFields }, { readFile }] = await Promise.all([import("../data/show.js"), import("../data/file.js")]);
    return showFields({ ...invocation, readFile });
  },
});
