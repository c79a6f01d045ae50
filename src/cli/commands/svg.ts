import { straysAsWindows1252 } from "../../text/index.js";
import { defineCommand } from "../command.js";
import { runFilter } from "../io/filter.js";
import { columnsOf, WIDTH_OPTION } from "../io/width.js";

export const svg = defineCommand({
  name: "svg",
  usage: { "[FILE...]": "turn styled text into a picture" },
  options: WIDTH_OPTION,
  examples: ["git log --color --graph --oneline -9 | colfmt svg > log.svg"],
  async run({ operands, options, host }) {
    const [{ SvgWriter }, { screenFilter }] = await Promise.all([
      import("../../html/svg.js"),
      import("../io/screen-filter.js"),
    ]);
    const writer = new SvgWriter();
    const filter = screenFilter({
      columns: columnsOf(options),
      decode: straysAsWindows1252,
      add: (line) => writer.add(line),
      take: (isEnd) => (isEnd ? writer.finish() : ""),
    });
    // A picture is drawn at the end, so a pause hurries nothing.
    return runFilter(host, operands, { ...filter, pause: undefined });
  },
});
