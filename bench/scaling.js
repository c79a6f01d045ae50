// Whether time and memory grow in step with the input.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Col, parse, plain } from "colfmt";
import { highlighter, logRules } from "colfmt/highlight";
import { toHtml } from "colfmt/html";
import { lineFormat, table, width, wrap } from "colfmt/layout";
import { flatten } from "colfmt/terminal";
import { labels, messages, repeatTo, styledLines, wideLines } from "./inputs.js";
import { interleaved, milliseconds, printTable } from "./measure.js";

// Each row: the smaller size, its unit, the input of a size, and the work.
const LIBRARY = {
  "a spec": [800, "items", (count) => Array(count).fill("y on 17").join(","), parse],
  "a line format": [
    200,
    "fields in sections",
    (count) => "{? {level|upper:<5 red bold}}".repeat(count),
    (format) => lineFormat(format).format,
  ],
  "a styled value": [5000, "lines", (count) => repeatTo(count, styledLines).join("\n"), (text) => Col(text).fmt("y")],
  "`plain`": [20_000, "lines", (count) => repeatTo(count, styledLines).join("\n"), plain],
  "`width`": [20_000, "lines, joined", (count) => repeatTo(count, wideLines).join(" "), (text) => `${width(text)}`],
  "`wrap`": [5000, "lines, joined", (count) => repeatTo(count, styledLines).join(" "), (text) => wrap(text, 60)],
  "`table`": [
    20_000,
    "rows",
    (count) =>
      repeatTo(
        count,
        labels.map((label, i) => [label, i, messages[i]]),
      ),
    (rows) => table(rows, "c,y,_"),
  ],
  "a sorted and grouped `table`": [
    20_000,
    "rows",
    (count) => repeatTo(count, messages).map((msg, i) => ({ id: `v${(i * 7919) % count}`, size: i, msg })),
    (rows) => table(rows, { sort: "id", group: "msg", footer: "{rows|pluck(size)|sum}" }),
  ],
  "`{...\\|flat}`": [
    300,
    "members under a key of 20,000 characters",
    (count) => ({ ["k".repeat(20_000)]: { ...repeatTo(count, labels) } }),
    lineFormat("{...|flat}"),
  ],
  "`split`, `replace` and `join`": [
    5000,
    "lines, joined",
    (count) => ({ text: repeatTo(count, styledLines).join(" ") }),
    lineFormat("{text|replace('ms', 's')|split('/')|join}"),
  ],
  "`toHtml`": [5000, "lines", (count) => repeatTo(count, styledLines).join("\n"), toHtml],
  "`flatten`": [100_000, "CRs on one line", (count) => "a".repeat(count) + "\rb".repeat(count), flatten],
  "the log rules": [
    20_000,
    "unclosed pieces on one line",
    (count) => ['"\\', "a/", "1.", "a:", "a@", "="].map((piece) => piece.repeat(count)).join(" "),
    highlighter(logRules()),
  ],
};

// Each row: the smaller size in lines, and the arguments. A picture cannot be streamed, so it has a limit.
const FILTERS = [
  [100_000, "strip"],
  [50_000, "c,y,_"],
  [50_000, "highlight", "(\\d+) (ms)", "y,c"],
  [50_000, "html"],
  [3500, "svg"],
];

const libraryRows = Object.entries(LIBRARY).map(([name, [size, unit, inputOf, work]]) => {
  const { small, large } = interleaved({ small: inputOf(size), large: inputOf(10 * size) }, 5, (input) => {
    globalThis.gc();
    return milliseconds(() => work(input).at(0));
  });
  return [name, `${size.toLocaleString("en")} ${unit}`, small.toFixed(0), large.toFixed(0), (large / small).toFixed(1)];
});
printTable("Ten times the input", ["Work", "Smaller input", "ms", "ms at 10×", "Ratio"], libraryRows);

const folder = mkdtempSync(join(tmpdir(), "colfmt-bench-"));
const REPORT_ON_EXIT = `process.on("exit", () => console.error(JSON.stringify([performance.now(), process.resourceUsage().maxRSS / 1024])))`;

function runFilter(args, lines) {
  const file = join(folder, "input.log");
  writeFileSync(file, `${repeatTo(lines, styledLines).join("\n")}\n`);
  const command = [
    'exec "$@" < "$0" 2>&1 > /dev/null',
    file,
    process.execPath,
    "--import",
    `data:text/javascript,${REPORT_ON_EXIT}`,
  ];
  // The shell forks, so that the peak is the filter's own and not one inherited from this process.
  return JSON.parse(
    execFileSync("sh", ["-c", `(${command[0]}); true`, ...command.slice(1), "dist/esm/cli.js", ...args]),
  );
}

const filterRows = FILTERS.map(([lines, ...args]) => {
  const [[smallTime, smallPeak], [largeTime, largePeak]] = [runFilter(args, lines), runFilter(args, 10 * lines)];
  const figures = [
    smallTime.toFixed(0),
    largeTime.toFixed(0),
    (largeTime / smallTime).toFixed(1),
    smallPeak.toFixed(0),
    largePeak.toFixed(0),
  ];
  return [`\`${args[0]}\``, lines.toLocaleString("en"), ...figures];
});
rmSync(folder, { recursive: true });
printTable(
  "Ten times the input to a filter, start-up included",
  ["Filter", "Lines", "ms", "ms at 10×", "Ratio", "Peak MB", "Peak MB at 10×"],
  filterRows,
);
