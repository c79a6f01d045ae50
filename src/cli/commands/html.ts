import { defineCommand } from "../command.js";
import { runFilter } from "../io/filter.js";
import { columnsOf, WIDTH_OPTION } from "../io/width.js";

export const html = defineCommand({
  name: "html",
  usage: { "[FILE...]": "turn styled text into a web page" },
  options: {
    classes: { help: "classes in place of inline styles" },
    fragment: { help: "only what goes inside <pre>" },
    ...WIDTH_OPTION,
  },
  examples: ["git diff --color | colfmt html > diff.html"],
  async run({ operands, options, host }) {
    const { htmlFilter } = await import("../markup.js");
    return runFilter(host, operands, htmlFilter(columnsOf(options), options));
  },
});
