// The time to read, cut, lay out and convert styled text, beside the packages that do each job.
import assert from "node:assert/strict";
import { stripVTControlCharacters } from "node:util";
import Anser from "anser";
import { AnsiUp } from "ansi_up";
import ansis from "ansis";
import chalk from "chalk";
import CliTable from "cli-table3";
import cliTruncate from "cli-truncate";
import { plain } from "colfmt";
import { highlighter } from "colfmt/highlight";
import { toHtml } from "colfmt/html";
import { pad, slice, table, truncate, width, wrap } from "colfmt/layout";
import fastStringWidth from "fast-string-width";
import { wrapAnsi as fastWrapAnsi } from "fast-wrap-ansi";
import sliceAnsi from "slice-ansi";
import stripAnsi from "strip-ansi";
import textTable from "text-table";
import wrapAnsi from "wrap-ansi";
import { logLines, messages, prose, scopes, styledLines, values, wideLines } from "./inputs.js";
import { comparison, nanosecondsPerCall, printTable } from "./measure.js";

const { cyan, dim, green, red, yellow } = chalk;
const redBold = red.bold;
const ansiUp = new AnsiUp();
const rows = Array.from({ length: 100 }, (_, i) => [values[i], scopes[i].trim(), i * 37, messages[i]]);
const styledRows = () => rows.map(([a, b, c, d]) => [cyan(a), dim(b), yellow(c), green(d)]);
const TEXT_TABLE = { align: ["l", "l", "r", "l"], stringLength: (text) => ansis.strip(text).length };
const PAIR = /(\w+)=(\S+)/g;
const LEVEL = /ERROR|WARN/g;
const highlight = highlighter([
  { match: PAIR, style: "y,c" },
  { match: LEVEL, style: "rb" },
]);

const WORK = {
  "`plain` of a styled line": {
    colfmt: (i) => plain(styledLines[i]),
    ansis: (i) => ansis.strip(styledLines[i]),
    "strip-ansi": (i) => stripAnsi(styledLines[i]),
    Node: (i) => stripVTControlCharacters(styledLines[i]),
  },
  "`width` with CJK and emoji": {
    colfmt: (i) => width(wideLines[i]),
    "fast-string-width": (i) => fastStringWidth(wideLines[i]),
  },
  "`pad`": {
    colfmt: (i) => pad(styledLines[i], 100),
    "fast-string-width and `repeat`": (i) => styledLines[i] + " ".repeat(100 - fastStringWidth(styledLines[i])),
  },
  "`slice`": { colfmt: (i) => slice(styledLines[i], 10, 50), "slice-ansi": (i) => sliceAnsi(styledLines[i], 10, 50) },
  "`truncate`": { colfmt: (i) => truncate(styledLines[i], 40), "cli-truncate": (i) => cliTruncate(styledLines[i], 40) },
  "`wrap` of styled prose": {
    colfmt: (i) => wrap(prose[i], 60),
    "fast-wrap-ansi": (i) => fastWrapAnsi(prose[i], 60),
    "wrap-ansi": (i) => wrapAnsi(prose[i], 60),
  },
  "`table`, 100 rows of 4": {
    colfmt: () => table(rows, "c,_d,y,g"),
    "text-table with chalk": () => textTable(styledRows(), TEXT_TABLE),
    "cli-table3": () => Object.assign(new CliTable(), styledRows(), { length: rows.length }).toString(),
  },
  "`toHtml`": {
    colfmt: (i) => toHtml(styledLines[i]),
    ansi_up: (i) => ansiUp.ansi_to_html(styledLines[i]),
    anser: (i) => Anser.ansiToHtml(Anser.escapeForHtml(styledLines[i])),
  },
  "a highlighter of two rules": {
    colfmt: (i) => highlight(logLines[i]),
    "`replace` with chalk": (i) =>
      logLines[i]
        .replace(PAIR, (_, key, value) => `${yellow(key)}=${cyan(value)}`)
        .replace(LEVEL, (word) => redBold(word)),
  },
};

/** The words that a result shows, without its styles, tags, borders and spacing. */
const wordsOf = (result) => plain(result).replace(/<.*?>/g, "").match(/\w+/g).join(" ");

const results = Object.entries(WORK).map(([work, contestants]) => {
  for (const call of Object.values(contestants)) assert.equal(wordsOf(call(0)), wordsOf(contestants.colfmt(0)), work);
  return comparison(work, nanosecondsPerCall(contestants));
});
printTable("Styled text", ["Work", "Ratio", "ns a call"], results);
