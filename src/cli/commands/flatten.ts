import { writeLine } from "../../text/lines/line.js";
import { Writer } from "../../core/index.js";
import { defineCommand } from "../command.js";
import { runFilter } from "../io/filter.js";

export const flatten = defineCommand({
  name: "flatten",
  usage: { "[FILE...]": "keep only what a terminal is left showing" },
  details: "Progress bars keep their last frame, and styles stay.",
  yieldsToTheme: true,
  options: {},
  examples: ["colfmt flatten ci.log | less -R", "colfmt flatten ci.log | colfmt strip > plain.log"],
  async run({ operands, host }) {
    const { screenFilter } = await import("../io/screen-filter.js");
    const writer = new Writer();
    const filter = screenFilter({
      add(line) {
        writeLine(writer, line);
        writer.lineBreak(line.ending);
      },
      take: () => writer.take(),
    });
    return runFilter(host, operands, filter);
  },
});
