import { Writer } from "../../core/index.js";
import { writeLine } from "../../text/index.js";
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
    const { screenFilter } = await import("../io/screen-filter.js");
    const writer = new Writer();
    const filter = screenFilter({
      columns: columnsOf(options),
      add(line) {
        writeLine(writer, line);
        writer.lineBreak(line.ending);
      },
      take: () => writer.take(),
    });
    return runFilter(host, operands, filter);
  },
});
