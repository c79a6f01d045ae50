import { plain } from "../../core/index.js";
import { defineCommand } from "../command.js";
import { runFilter } from "../io/filter.js";

export const strip = defineCommand({
  name: "strip",
  usage: { "[FILE...]": "remove escape sequences" },
  options: {},
  examples: ["colfmt strip build.log > plain.log"],
  run: ({ operands, host }) => runFilter(host, operands, { write: plain }),
});
