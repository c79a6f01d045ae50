import { plain } from "../../../core/index.js";
import type { Invocation } from "../arguments.js";
import { filterLines } from "../filter.js";

export function run({ operands }: Invocation): Promise<void> {
  return filterLines(operands, plain);
}
