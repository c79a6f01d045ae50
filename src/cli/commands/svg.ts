import { defineCommand } from "../command.js";
import { runFilter } from "../io/filter.js";
import { columnsOf, WIDTH_OPTION } from "../io/width.js";

export const svg = defineCommand({
  name: "svg",
  usage: { "[FILE...]": "turn styled text into a picture" },
  options: WIDTH_OPTION,
  examples: ["git log --color --graph --oneline -9 | colfmt svg > log.svg"],
  async run({ operands, options, host }) {
    const { svgFilter } = await import("../markup.js");
    return runFilter(host, operands, svgFilter(columnsOf(options)));
  },
});
