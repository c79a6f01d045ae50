import { defineCommand, KEY_OPTION, UsageError } from "../command.js";
import { print } from "../io/output.js";

export const schema = defineCommand({
  name: "schema",
  usage: { FILE: "make a JSON Schema from a theme's defaults" },
  details: "FILE is a theme file, or a JavaScript module that exports a theme or its defaults.",
  yieldsToTheme: true,
  options: KEY_OPTION,
  examples: ["colfmt schema defaults.yaml > theme.schema.json", "colfmt schema dist/theme.js"],
  async run({ operands: [file, ...extra], options: { key }, host }) {
    if (file === undefined || extra.length > 0) throw new UsageError("schema takes one file");
    const { schemaFor } = await import("../themes.js");
    return print(host, `${JSON.stringify(await schemaFor(file, key), null, 2)}\n`);
  },
});
