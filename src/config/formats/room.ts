// The YAML and TOML parsers keep up to 2 kB for a value, so a file that is packed with values could exhaust the heap.
import { limitFault, withThousands } from "../../core/index.js";
import { Unreadable } from "../../theme/index.js";
import { nodeModule } from "../node.js";
import { pointAt } from "./parser.js";

/** So many fit in 512 MB, and are allowed everywhere. */
const MAX_SMALL_HEAP_VALUES = 200_000;
/** Stored files with more values load in a larger heap, and must keep loading there. In 2 GB, every file fits. */
const HEAP_BYTES_FOR_A_VALUE = 3000;
const VALUE_START = /[,[{]|- |\n(?=[ \t]*[^\s#-])/g;

/** Gives the text back, unless it has more values than the heap has room for. */
export function ifItFits(text: string): string {
  const starts =
    text.length > MAX_SMALL_HEAP_VALUES ? Array.from(text.matchAll(VALUE_START), ({ index }) => index) : [];
  if (starts.length <= MAX_SMALL_HEAP_VALUES) return text;
  const heap = nodeModule("node:v8")?.getHeapStatistics().heap_size_limit ?? Infinity;
  const most = Math.max(MAX_SMALL_HEAP_VALUES, Math.floor(heap / HEAP_BYTES_FOR_A_VALUE));
  if (starts.length <= most) return text;
  const fault = limitFault("Too many values", `${withThousands(most)} in a heap of this size`);
  throw new Unreadable(fault, { origin: pointAt(starts[most]!) });
}
