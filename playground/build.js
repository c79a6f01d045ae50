// Builds the playground into one HTML file, and prints its path.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const read = (name) => readFileSync(pathOf(name), "utf8");

const { output } = await build({
  input: pathOf("main.ts"),
  platform: "browser",
  // The page calls nothing that needs these, so the bundler leaves them out.
  external: /^node:/,
  treeshake: { moduleSideEffects: "no-external" },
  resolve: { mainFields: ["module", "main"] },
  write: false,
  output: { minify: true },
});
if (output.length > 1 || output[0].imports.length > 0) throw new Error("The page must import nothing");
const page = read("page.html")
  .replace('<link rel="stylesheet" href="page.css" />', () => `<style>${read("page.css")}</style>`)
  .replace('<script type="module" src="main.ts"></script>', () => `<script type="module">${output[0].code}</script>`);
writeFileSync(pathOf("colfmt-playground.html"), page);
console.log(pathOf("colfmt-playground.html"));
