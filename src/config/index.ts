// What other folders may use of this one.
export { contrastWarnings } from "./contrast.js";
export { findLayers } from "./files/find.js";
export { isScriptName } from "./files/layer.js";
export { layersOf, loadTheme } from "./load.js";
export { previewOf, previewTheme } from "./print/preview.js";
export { themeSource } from "./print/source.js";
