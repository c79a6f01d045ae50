// Reads a theme of each format from the working folder.
import { loadTheme } from "colfmt/config";

const files = ["good.json", "good.yaml", "good.toml"];
console.log(files.map((file) => loadTheme(file, { variable: "APP_COLORS" }).log.info.spec).join());
