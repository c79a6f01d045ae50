// What other folders may use of this one.
export { fileLayers } from "./layers.js";
export { loadTheme } from "./load.js";
export { arrayWarnings, commentWarnings, contrastWarnings } from "./warnings.js";
