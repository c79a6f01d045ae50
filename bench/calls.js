// The time of one call that styles, beside the peers. Each peer is written its fastest way.
import assert from "node:assert/strict";
import ansis from "ansis";
import chalk from "chalk";
import { Col, compile, inline, plain } from "colfmt";
import picocolors from "picocolors";
import { COUNT, labels, levels, messages, scopes, styledLines, threeStyledLines, times, values } from "./inputs.js";
import { comparison, nanosecondsPerCall, printTable } from "./measure.js";

const { red: picoRed, bold: picoBold, yellow: picoYellow, dim: picoDim, green: picoGreen, cyan: picoCyan } = picocolors;
const chains = (peer) => [peer.red.bold, peer.yellow, peer.dim, peer.green.bold, peer.cyan];
const [chalkRedBold, chalkYellow, chalkDim, chalkGreenBold, chalkCyan] = chains(chalk);
const [ansisRedBold, ansisYellow, ansisDim, ansisGreenBold, ansisCyan] = chains(ansis);
const [one, field, four, yellow] = ["rb", "y,rb", "_d,gb,c,y", "y"].map((spec) => compile(spec));

/** Goes round `count` inputs, for work that has more different ones than the usual series. */
function cycling(count, call) {
  let next = 0;
  return () => call(next++ % count);
}

const hexes = Array.from({ length: 30_000 }, (_, n) => `#${(n * 541).toString(16).padStart(6, "0")}`);
const byRgb = (peer) => cycling(30_000, (n) => peer.rgb(n & 255, n >> 8, 77)("text"));
const byHex = (peer) => cycling(30_000, (n) => peer.bgHex(hexes[n])("text"));
const colored = Array.from({ length: 2000 }, (_, n) => `a \x1b[38;2;${n & 255};${n >> 8};177mword\x1b[39m b`);
const around = (style) => cycling(colored.length, (n) => style(colored[n]));

// Each row: colfmt's ways to do some work, and the peers'.
const WORK = [
  [
    { "`Col.red.bold(x)`": (i) => Col.red.bold(values[i]) },
    { chalk: (i) => chalk.red.bold(values[i]), ansis: (i) => ansis.red.bold(values[i]) },
  ],
  [
    { "a sentence with two holes": (i) => Col`Found ${values[i]} errors in ${scopes[i]}`.fmt("rb,c") },
    { chalk: (i) => `Found ${chalk.red.bold(values[i])} errors in ${chalk.cyan(scopes[i])}` },
  ],
  [
    {
      '`compile("rb")`': (i) => one(values[i]),
      '`Col(x).fmt("rb")`': (i) => Col(values[i]).fmt("rb"),
      "`Col(x).rb`": (i) => Col(values[i]).rb,
      "`Col(x).red.bold` in a template": (i) => `${Col(values[i]).red.bold}`,
      '`Col(x).fmt(["red", "bold"])`': (i) => Col(values[i]).fmt(["red", "bold"]),
    },
    {
      chalk: (i) => chalkRedBold(values[i]),
      ansis: (i) => ansisRedBold(values[i]),
      picocolors: (i) => picoRed(picoBold(values[i])),
    },
  ],
  [
    {
      '`compile("y,rb")`': (i) => field(labels[i], values[i]),
      '`Col(a, b).fmt("y,rb")`': (i) => Col(labels[i], values[i]).fmt("y,rb"),
      '`inline(a, "y", b, "rb")`': (i) => inline(labels[i], "y", values[i], "rb"),
    },
    {
      chalk: (i) => chalkYellow(labels[i]) + chalkRedBold(values[i]),
      ansis: (i) => ansisYellow(labels[i]) + ansisRedBold(values[i]),
      picocolors: (i) => picoYellow(labels[i]) + picoRed(picoBold(values[i])),
    },
  ],
  [
    {
      "four fields, `compile`": (i) => four(times[i], levels[i], scopes[i], messages[i]),
      "four fields, `fmt`": (i) => Col(times[i], levels[i], scopes[i], messages[i]).fmt("_d,gb,c,y"),
    },
    {
      chalk: (i) => chalkDim(times[i]) + chalkGreenBold(levels[i]) + chalkCyan(scopes[i]) + chalkYellow(messages[i]),
      ansis: (i) => ansisDim(times[i]) + ansisGreenBold(levels[i]) + ansisCyan(scopes[i]) + ansisYellow(messages[i]),
      picocolors: (i) =>
        picoDim(times[i]) + picoGreen(picoBold(levels[i])) + picoCyan(scopes[i]) + picoYellow(messages[i]),
    },
  ],
  [
    { "a line with three styled pieces": (i) => yellow(styledLines[i]) },
    {
      chalk: (i) => chalkYellow(styledLines[i]),
      ansis: (i) => ansisYellow(styledLines[i]),
      picocolors: (i) => picoYellow(styledLines[i]),
    },
  ],
  [
    { "three such lines in one value": (i) => yellow(threeStyledLines[i]) },
    {
      chalk: (i) => chalkYellow(threeStyledLines[i]),
      ansis: (i) => ansisYellow(threeStyledLines[i]),
      picocolors: (i) => picoYellow(threeStyledLines[i]),
    },
  ],
  [{ "a line in one of 2,000 inner colours": around(yellow) }, { chalk: around(chalkYellow) }],
  [{ "`Col.rgb(r, g, b)(x)` in 30,000 colours": byRgb(Col) }, { chalk: byRgb(chalk) }],
  [{ "`Col.bgHex(hex)(x)` in 30,000 colours": byHex(Col) }, { chalk: byHex(chalk) }],
];

const rows = WORK.flatMap(([ours, peers]) => {
  for (const call of Object.values({ ...ours, ...peers })) {
    assert.notEqual(call(0), plain(call(0)), "every contestant has colour on");
    assert.equal(plain(call(0)), plain(peers.chalk(0)));
    // The timed turns are too short to meet every input, so what can be remembered is met here.
    for (let i = 0; i < 10_000; i++) call(i % COUNT);
  }
  const measured = nanosecondsPerCall({ ...ours, ...peers });
  const peerTimes = Object.fromEntries(Object.keys(peers).map((name) => [name, measured[name]]));
  return Object.keys(ours).map((work) => comparison(work, { colfmt: measured[work], ...peerTimes }));
});
printTable("Styling", ["Work", "Ratio", "ns a call"], rows);
