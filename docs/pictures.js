// Draws the manual's pictures from real output, into the folder that is given.
import { readFileSync, writeFileSync } from "node:fs";
import { Col } from "colfmt";
import { loadTheme } from "colfmt/config";
import { toSvg } from "colfmt/html";
import { table } from "colfmt/layout";

Col.level = 3;

const palette = {
  background: "#1b1e24",
  foreground: "#d5d9e0",
  bright_black: "#8690a0",
  red: "#f2686f",
  green: "#8fcf78",
  yellow: "#e8c46a",
  cyan: "#5cc4d1",
};

const [n, count, file] = ["Ann", 2, "main.ts"];
const calls = [() => Col("Name: ", n).fmt("y,rb"), () => Col`Found ${count} errors in ${file}`.fmt("bold red,cyan")];

/** The theme in the YAML block of a page that comes after a phrase. */
function themeIn(page, phrase) {
  const markdown = readFileSync(page, "utf8");
  return loadTheme({ text: /```yaml\n([^]*?)```/.exec(markdown.slice(markdown.indexOf(phrase)))[1] });
}

const theme = themeIn("README.md", "You ship defaults");
const levels = themeIn("docs/customizing.md", "### A colour for each level");
const bounds = themeIn("docs/customizing.md", "### A colour by a number's size");
const report = themeIn("docs/customizing.md", "### Sort, group and filter the table");
const services = [
  { name: "web", cpu: 74.26, memory: 48_300_000, public: true },
  { name: "database", cpu: 93, memory: 2_100_000_000, public: false },
  { name: "queue", cpu: 20.5, public: false },
];
const records = [
  { time: "2026-03-04T14:03:05.104", level: "info", msg: "listening", port: 8080 },
  { time: "2026-03-04T14:03:07.250", level: "warn", msg: "low disk", free: "2 GB" },
  { time: "2026-03-04T14:04:41.902", level: "error", msg: "backup failed", job: 7 },
];

const pictures = {
  calls: calls.map((call) => `${Col.gray(String(call).replace("() =>", ">"))}\n${call()}`).join("\n\n"),
  theme: `${records.map(theme.line).join("\n")}\n\n${table(services, { format: theme.list })}`,
  levels: records.map(levels.line).join("\n"),
  bounds: table(services, { format: bounds.list }),
  report: table(services, { format: report.list }),
};
for (const [name, text] of Object.entries(pictures))
  writeFileSync(`${process.argv[2]}/${name}.svg`, toSvg(text, { palette }));
