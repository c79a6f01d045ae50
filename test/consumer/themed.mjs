// Reads a theme of each format from the working folder.
import { loadTheme } from "colfmt/config";

console.log(["good.json", "good.yaml", "good.toml"].map((file) => loadTheme(file).log.info.spec).join());
