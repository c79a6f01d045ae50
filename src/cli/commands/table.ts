import { compileText, counted, excerpt, stylesFor } from "../../core/index.js";
import { choiceOf, defineCommand } from "../command.js";
import { DATA_OPTIONS, readData } from "../data/options.js";
import { printLines } from "../io/output.js";

const BORDERS = ["box", "rounded", "ascii", "markdown", "none"] as const;

export const table = defineCommand({
  name: "table",
  usage: { "[FILE]": "show JSON, CSV, TSV or aligned columns as a table" },
  yieldsToTheme: true,
  options: {
    style: { value: "SPEC", help: "one item for each column" },
    border: { value: "KIND", help: BORDERS.join(", ") },
    ...DATA_OPTIONS,
  },
  examples: [
    "colfmt table sales.csv --border rounded",
    "npm query '*' | colfmt table --columns name,version --style c,y",
  ],
  async run(invocation) {
    const { options, col, specs, host } = invocation;
    const border = options.border === "true" ? "box" : choiceOf("border", options.border ?? "none", BORDERS);
    const spec = options.style === undefined ? undefined : compileText(specs.resolve(options.style));
    const { TableBuilder } = await import("../data/table.js");
    const builder = new TableBuilder();
    const { fields, hasLabels, width } = await readData("table", invocation, builder.addRow);
    if (spec && spec.items.length < fields.length) {
      const advice = `The columns are ${excerpt(fields.map(({ label }) => label).join(", "))}; _ is no style`;
      throw spec.arityError(counted(fields.length, "column"), { advice });
    }
    const styles = spec ? stylesFor(col, spec) : [];
    const labelStyle = stylesFor(col, compileText("bold"))[0]!;
    const showsHead = hasLabels && !options["no-header"];
    return printLines(host, builder.lines(fields, { styles, labelStyle, showsHead, border, width }));
  },
});
