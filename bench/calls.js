// The time of one call, beside the peers. Each peer is written its fastest way, with its chains built ahead.
import assert from "node:assert/strict";
import { styleText, stripVTControlCharacters } from "node:util";
import ansis from "ansis";
import chalk from "chalk";
import { Col, compile, inline, plain } from "colfmt";
import { width } from "colfmt/layout";
import fastStringWidth from "fast-string-width";
import picocolors from "picocolors";
import stripAnsi from "strip-ansi";
import * as yocto from "yoctocolors";
import { COUNT, labels, levels, messages, scopes, styledLines, times, values, wideLines } from "./inputs.js";
import { against, interleaved, milliseconds, printTable } from "./measure.js";

const CALLS = 20 * COUNT;
const ROUNDS = 101;

const { red: picoRed, bold: picoBold, yellow: picoYellow, dim: picoDim, green: picoGreen, cyan: picoCyan } = picocolors;
const {
  red: yoctoRed,
  bold: yoctoBold,
  yellow: yoctoYellow,
  dim: yoctoDim,
  green: yoctoGreen,
  cyan: yoctoCyan,
} = yocto;
const chains = (peer) => [peer.red.bold, peer.yellow, peer.dim, peer.green.bold, peer.cyan];
const [chalkRedBold, chalkYellow, chalkDim, chalkGreenBold, chalkCyan] = chains(chalk);
const [ansisRedBold, ansisYellow, ansisDim, ansisGreenBold, ansisCyan] = chains(ansis);
const [RED_BOLD, GREEN_BOLD, ANY_STREAM] = [["red", "bold"], ["green", "bold"], { validateStream: false }];
const [one, field, four, yellow] = ["rb", "y,rb", "_d,gb,c,y", "y"].map((spec) => compile(spec));

const STYLING = [
  {
    name: "one value, `rb`",
    targets: [1, 1.3],
    compile: (i) => one(values[i]),
    fmt: (i) => Col(values[i]).fmt("rb"),
    chalk: (i) => chalkRedBold(values[i]),
    ansis: (i) => ansisRedBold(values[i]),
    picocolors: (i) => picoRed(picoBold(values[i])),
    yoctocolors: (i) => yoctoRed(yoctoBold(values[i])),
    styleText: (i) => styleText(RED_BOLD, values[i], ANY_STREAM),
  },
  {
    name: "label and value, `y,rb`",
    targets: [0.9, 1.2],
    compile: (i) => field(labels[i], values[i]),
    fmt: (i) => Col(labels[i], values[i]).fmt("y,rb"),
    chalk: (i) => chalkYellow(labels[i]) + chalkRedBold(values[i]),
    ansis: (i) => ansisYellow(labels[i]) + ansisRedBold(values[i]),
    picocolors: (i) => picoYellow(labels[i]) + picoRed(picoBold(values[i])),
    yoctocolors: (i) => yoctoYellow(labels[i]) + yoctoRed(yoctoBold(values[i])),
    styleText: (i) => styleText("yellow", labels[i], ANY_STREAM) + styleText(RED_BOLD, values[i], ANY_STREAM),
  },
  {
    name: "four fields, `_d,gb,c,y`",
    targets: [0.9, 1.1],
    compile: (i) => four(times[i], levels[i], scopes[i], messages[i]),
    fmt: (i) => Col(times[i], levels[i], scopes[i], messages[i]).fmt("_d,gb,c,y"),
    chalk: (i) => chalkDim(times[i]) + chalkGreenBold(levels[i]) + chalkCyan(scopes[i]) + chalkYellow(messages[i]),
    ansis: (i) => ansisDim(times[i]) + ansisGreenBold(levels[i]) + ansisCyan(scopes[i]) + ansisYellow(messages[i]),
    picocolors: (i) =>
      picoDim(times[i]) + picoGreen(picoBold(levels[i])) + picoCyan(scopes[i]) + picoYellow(messages[i]),
    yoctocolors: (i) =>
      yoctoDim(times[i]) + yoctoGreen(yoctoBold(levels[i])) + yoctoCyan(scopes[i]) + yoctoYellow(messages[i]),
    styleText: (i) =>
      styleText("dim", times[i], ANY_STREAM) +
      styleText(GREEN_BOLD, levels[i], ANY_STREAM) +
      styleText("cyan", scopes[i], ANY_STREAM) +
      styleText("yellow", messages[i], ANY_STREAM),
  },
  {
    name: "a line with three styled pieces, `y`",
    targets: [2],
    compile: (i) => yellow(styledLines[i]),
    fmt: (i) => Col(styledLines[i]).fmt("y"),
    chalk: (i) => chalkYellow(styledLines[i]),
    ansis: (i) => ansisYellow(styledLines[i]),
    picocolors: (i) => picoYellow(styledLines[i]),
    yoctocolors: (i) => yoctoYellow(styledLines[i]),
    styleText: (i) => styleText("yellow", styledLines[i], ANY_STREAM),
  },
];

const OTHER_FORMS = {
  "`Col(x).rb`": [(i) => Col(values[i]).rb, STYLING[0]],
  "`String(Col(x).red.bold)`": [(i) => String(Col(values[i]).red.bold), STYLING[0]],
  '`Col(x).fmt(["red", "bold"])`': [(i) => Col(values[i]).fmt(["red", "bold"]), STYLING[0]],
  '`inline(a, "y", b, "rb")`': [(i) => inline(labels[i], "y", values[i], "rb"), STYLING[1]],
};

const READING = {
  "`plain` of those lines": {
    colfmt: (i) => plain(styledLines[i]),
    ansis: (i) => ansis.strip(styledLines[i]),
    "strip-ansi": (i) => stripAnsi(styledLines[i]),
    Node: (i) => stripVTControlCharacters(styledLines[i]),
  },
  "`width` of lines with CJK and emoji": {
    colfmt: (i) => width(wideLines[i]),
    "fast-string-width": (i) => fastStringWidth(wideLines[i]),
  },
};

/** Reads every result, which flattens a string as printing it would, and leaves the optimizer no dead code. */
function nanosecondsPerCall(call) {
  let sum = 0;
  const elapsed = milliseconds(() => {
    for (let i = 0; i < CALLS; i++) {
      const result = call(i % COUNT);
      sum += typeof result === "string" ? result.charCodeAt(result.length >> 1) : result;
    }
  });
  assert(sum > 0);
  return (elapsed * 1e6) / CALLS;
}

const stylingRows = STYLING.map(({ name, targets, ...contestants }) => {
  for (const call of Object.values(contestants)) {
    assert.notEqual(call(0), plain(call(0)), "every contestant has colour on");
    assert.equal(plain(call(0)), plain(contestants.compile(0)));
  }
  const { compile: compiled, fmt, ...peers } = interleaved(contestants, ROUNDS, nanosecondsPerCall);
  const fastest = Math.min(...Object.values(peers));
  const ratios = [compiled, fmt].map((time, index) =>
    targets[index] ? against(time / fastest, targets[index]) : (time / fastest).toFixed(2),
  );
  return [name, ...ratios, ...[compiled, fmt, ...Object.values(peers)].map(Math.round)];
});
printTable(
  "Styling: ratio to the fastest peer, then ns a call",
  ["Work", "`compile` ratio", "`fmt` ratio", ...Object.keys(STYLING[0]).slice(2)],
  stylingRows,
);

const otherRows = Object.entries(OTHER_FORMS).map(([name, [call, peers]]) => {
  const times = interleaved({ call, chalk: peers.chalk }, ROUNDS, nanosecondsPerCall);
  return [name, (times.call / times.chalk).toFixed(1), Math.round(times.call)];
});
printTable("Other ways to call", ["Call", "Ratio to chalk", "ns a call"], otherRows);

const readingRows = Object.entries(READING).map(([name, contestants]) => {
  for (const call of Object.values(contestants)) assert.equal(call(0), contestants.colfmt(0));
  const measured = interleaved(contestants, ROUNDS, nanosecondsPerCall);
  const { colfmt, ...peers } = measured;
  const each = Object.entries(measured).map(([contestant, time]) => `${contestant} ${Math.round(time)}`);
  return [name, against(colfmt / Math.min(...Object.values(peers)), 1), each.join(", ")];
});
printTable("Reading styled text", ["Work", "Ratio to the fastest peer", "ns a call"], readingRows);
