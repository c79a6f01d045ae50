import { straysAsWindows1252 } from "../../../common/bytes/utf8.js";
import { defineCommand } from "../command.js";
import { runFilter } from "../filter.js";

export const svg = defineCommand({
  name: "svg",
  usage: { "[FILE...]": "turn styled text into a picture" },
  options: {},
  examples: ["git log --color --graph --oneline -9 | colfmt svg > log.svg"],
  async run({ operands }) {
    const { checkSvgLength, toSvg } = await import("../../html/svg.js");
    let text = "";
    const write = (piece: string): string => {
      checkSvgLength((text += straysAsWindows1252(piece)).length);
      return "";
    };
    return runFilter(operands, { dropsBom: true, write, end: () => toSvg(text) });
  },
});
