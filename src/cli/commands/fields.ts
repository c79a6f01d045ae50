import { defineCommand } from "../command.js";
import { DATA_OPTIONS, readData } from "../data/options.js";
import { printLines } from "../io/output.js";

export const fields = defineCommand({
  name: "fields",
  usage: { "[FILE]": "show JSON or CSV as labelled fields" },
  yieldsToTheme: true,
  options: { style: { value: "SPEC", help: "an item for the labels, and one for the values" }, ...DATA_OPTIONS },
  examples: ["colfmt fields package.json", "colfmt fields users.csv --columns name,email --style y,_"],
  async run(invocation) {
    const { options, col, specs, host } = invocation;
    const spec = specs.resolve(options.style ?? "bold,_");
    const layout = await import("../../layout/fields.js");
    // This reports a bad spec even if there is no input.
    layout.fields([], spec);
    const { fields, rows, width } = await readData("fields", invocation);

    function* records(): Generator<string> {
      let gap = "";
      for (const row of rows()) {
        // An object shows the keys that it has, and in its own order.
        const isWhole = row instanceof Map && !options.columns;
        const pairs = isWhole ? row : fields.map(({ label, valueIn }) => [label, valueIn(row)]);
        const text = layout.fields(pairs, spec, { width, col });
        if (text === "") continue;
        yield gap + text;
        gap = "\n";
      }
    }
    return printLines(host, records());
  },
});
