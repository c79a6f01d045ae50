// Draws the README's pictures from real output, into the folder that is given.
import { writeFileSync } from "node:fs";
import { Col } from "colfmt";
import { toSvg } from "colfmt/html";
import { defineTheme } from "colfmt/theme";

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

const theme = defineTheme({
  level: { info: "green", warn: "yellow", error: "bold red" },
  line: "{time|time:dim} {level|upper:<5 $level} {msg} {...:cyan,_}",
});
const records = [
  { time: "2026-03-04T14:03:05.104", level: "info", msg: "listening", port: 8080 },
  { time: "2026-03-04T14:03:07.250", level: "warn", msg: "low disk", free: "2 GB" },
  { time: "2026-03-04T14:04:41.902", level: "error", msg: "backup failed", job: 7 },
];

const pictures = {
  calls: calls.map((call) => `${Col.gray(String(call).replace("() =>", ">"))}\n${call()}`).join("\n\n"),
  theme: records.map(theme.line).join("\n"),
};
for (const [name, text] of Object.entries(pictures))
  writeFileSync(`${process.argv[2]}/${name}.svg`, toSvg(text, { palette }));
