// The YAML and TOML parsers keep up to 2 kB for a value, so a file that is packed with values could exhaust the heap.
import { limitFault, withThousands } from "../../core/index.js";
import { Unreadable } from "../../theme/index.js";
import { heapSize } from "../node.js";
import { pointAt } from "./parser.js";

/** So many fit in 512 MB, and are allowed everywhere. */
const MAX_VALUES = 200_000;
/** Stored files with more values load in a larger heap, and must keep loading there. In 2 GB, every file fits. */
const HEAP_BYTES_FOR_A_VALUE = 3000;
const VALUE_START = /[,[{]|- |\n(?=[ \t]*[^\s#-])/g;

export function checkRoomForValues(text: string): void {
  if (text.length <= MAX_VALUES) return;
  const starts = Array.from(text.matchAll(VALUE_START), ({ index }) => index);
  if (starts.length <= MAX_VALUES) return;
  const most = Math.max(MAX_VALUES, Math.floor((heapSize() ?? Infinity) / HEAP_BYTES_FOR_A_VALUE));
  if (starts.length <= most) return;
  const fault = limitFault("Too many values", `${withThousands(most)} in a heap of this size`);
  throw new Unreadable(fault, { origin: pointAt(starts[most]!) });
}
