import { defineCommand } from "../command.js";
import { runFilter } from "../io/filter.js";
import { columnsOf, WIDTH_OPTION } from "../io/width.js";

export const flatten = defineCommand({
  name: "flatten",
  usage: { "[FILE...]": "keep only what a terminal is left showing" },
  details: "Progress bars keep their last frame, and styles stay.",
  yieldsToTheme: true,
  options: WIDTH_OPTION,
  examples: ["colfmt flatten ci.log | less -R", "colfmt flatten --width 80 --no-color typescript > plain.log"],
  async run({ operands, options, host }) {
    const { flatFilter } = await import("../flatten.js");
    return runFilter(host, operands, flatFilter(columnsOf(options)));
  },
});
