// What other folders may use of this one.
export { contrastWarnings } from "./contrast.js";
export { isScriptName, layersOf } from "./layers.js";
export { loadTheme } from "./load.js";
export { previewOf, previewTheme } from "./preview.js";
export { themeSource } from "./write.js";
