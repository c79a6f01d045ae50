import { straysAsWindows1252 } from "../../../common/bytes/utf8.js";
import { checkSvgLength, toSvg } from "../../html/svg.js";
import type { Invocation } from "../arguments.js";
import { filterLines } from "../filter.js";
import { print } from "../output.js";

export async function run({ operands }: Invocation): Promise<void> {
  let text = "";
  await filterLines(operands, straysAsWindows1252, {
    bom: "drop",
    emit: (lines) => checkSvgLength((text += lines).length),
  });
  return print(toSvg(text));
}
