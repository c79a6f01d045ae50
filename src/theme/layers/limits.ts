// The limits on one layer, with all that it extends.
import { limitFault, type Fault } from "../../core/index.js";
import { mebibytes } from "../../text/index.js";

export const MAX_THEME_DEPTH = 32;
export const MAX_THEME_LENGTH = 4 * 1024 * 1024;
/** Each use counts, so this ends a long chain and also a diamond that doubles at each step. */
export const MAX_INNER_LAYERS = 64;

export const TOO_DEEP: Fault = limitFault("Nested too deeply", `${MAX_THEME_DEPTH} levels`);
export const TOO_LARGE: Fault = limitFault(
  "Too large once expanded",
  `${mebibytes(MAX_THEME_LENGTH)} of names and specs`,
);
export const TOO_MANY_LAYERS: Fault = limitFault(
  "Too many layers",
  `${MAX_INNER_LAYERS} files, presets and sections beneath and inside one layer`,
);
