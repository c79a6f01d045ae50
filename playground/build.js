// Builds the playground into one HTML file, and prints its path.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const read = (name) => readFileSync(pathOf(name), "utf8");

const { output } = await build({
  input: pathOf("main.ts"),
  platform: "browser",
  write: false,
  output: { minify: true },
});
const page = read("page.html")
  .replace('<link rel="stylesheet" href="page.css" />', () => `<style>${read("page.css")}</style>`)
  .replace('<script type="module" src="main.ts"></script>', () => `<script type="module">${output[0].code}</script>`);
writeFileSync(pathOf("colfmt-playground.html"), page);
console.log(pathOf("colfmt-playground.html"));
