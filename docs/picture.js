// Prints the picture at the top of the README. Each example shows its own source, and then its real output.
import { Col } from "colfmt";
import { highlighter } from "colfmt/highlight";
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

const rows = [
  { host: "東京-1", ms: 182, state: "up" },
  { host: "oslo-12", ms: 7, state: "down" },
];
const state = { styleBy: { up: "g", down: "rb" } };
const [n, file] = [2, "main.ts"];
const log = "12:04:07 ERROR disk=/var free=0";
const rules = [
  { match: "ERROR", style: "Bbor" },
  { match: /(\w+)=(\S+)/, style: "y,rb" },
];

const examples = [
  () => Col("Name: ", "Ann").fmt("y,rb"),
  () => Col`Found ${n} errors in ${file}`.fmt("rb,cu"),
  () => table(rows, { columns: { host: "c", ms: "y", state }, border: "rounded" }),
  () => highlighter(rules)(log),
];

const shown = examples.map((example) => `${Col.gray(String(example).replace("() =>", ">"))}\n${example()}`);
process.stdout.write(toSvg(shown.join("\n\n"), { palette }));
