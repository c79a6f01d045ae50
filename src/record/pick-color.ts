// A colour for each value.
import { COLOR_NAMES, toText } from "../core/index.js";

// Named colours show at every level. Black and white would vanish on some backgrounds.
const PICKABLE = COLOR_NAMES.filter((name) => !/black|white/.test(name));

const FNV_OFFSET_BASIS = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** The 32-bit FNV-1a hash. */
function hash(text: string): number {
  let state = FNV_OFFSET_BASIS;
  for (let index = 0; index < text.length; index++) state = Math.imul(state ^ text.charCodeAt(index), FNV_PRIME);
  return state >>> 0;
}

/** The name of a colour, such as `cyan`. A key always gets the same one. Without a key it is random. */
export function pickColor(key?: unknown): string {
  const index = key === undefined ? Math.floor(Math.random() * PICKABLE.length) : hash(toText(key)) % PICKABLE.length;
  return PICKABLE[index]!;
}
