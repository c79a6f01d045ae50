// Gives the same themes and logs to the page and to the command.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { names, plain } from "colfmt";
import pino from "pino";
import winston from "winston";
import { colfmt, folderWith, ROOT } from "../support/command.js";
import { show } from "../support/screen.js";
import { cellsOn, usePlayground } from "./playground-page.js";

const NAMED = names.colors.filter((name) => name !== "default");
const SCHEMES = ["light", "dark"];

function loggedLines() {
  const lines = [];
  const logger = pino({}, { write: (line) => lines.push(line) });
  logger.info({ port: 8080 }, "listening");
  logger.error({ err: Object.assign(new Error("full"), { stack: "Error: full\n    at save (app.js:3:9)" }) }, "failed");
  const format = winston.format.combine(winston.format.timestamp(), winston.format.json());
  const written = format.transform({ level: "warn", message: "low disk", free: "2 GB" })[Symbol.for("message")];
  return `${lines.join("")}${written}\n`;
}

const LOG = `> shop@2.1.0 start\n${loggedLines()}{"level":"info","msg":"東京 ✔","id":12345678901234567890}
web-1 | {"level":"debug","msg":"after a prefix"}
ERROR \x1b[35mno record\x1b[39m at https://example.com/
{"level":"info","msg":"cut o
`;
const ROWS = `{"name":"web","cpu":91.26,"id":12345678901234567890,"req":{"id":98765432109876543210}}
a banner
{"name":"東京 ✔","cpu":4,"id":7,"note":"${"a long note ".repeat(8)}"}
`;
const [, DOCS_THEME] = /```yaml\n([^`]*log:[^`]*)```/.exec(readFileSync(join(ROOT, "docs/log.md"), "utf8"));

/**
 * The page's state, with what is expected of it. `format` and `table` are the formats that it should choose, `faults` and
 * `warnings` say how many the command finds in the theme, and `says` is part of what `colfmt table` writes to stderr.
 */
const CASES = {
  "no theme": { theme: "" },
  "the theme in docs/log.md": { theme: DOCS_THEME },
  "a colour that YAML reads as a comment": { theme: "error: bold #ff0000", faults: 1 },
  "that colour in quotes": { theme: 'error: "bold #ff0000"' },
  "a merge key": { theme: "base: &base\n  warn: magenta\nlevel:\n  <<: *base\n  info: 00e676 italic" },
  "a tab": { theme: "log:\n\terror: 208 underline\n\tkey: 000080" },
  "a group whose entries are commented out": { theme: "log:\n  # error: red\nwarn: cyan" },
  "a line of its own": {
    theme: `brand: light-dark(005f87, 5fafff)\nplace: "{id}"\nline: "{level:<5 $brand} {msg:<*} {$place}"`,
    format: "line",
  },
  "a line with any name": {
    theme: 'table: "{msg}"\napp: { row: "{msg:bold} {pid}" }',
    format: "app.row",
    table: "table",
  },
  "16 colours": { theme: 'error: "#ff8800 on 17"', level: "1" },
  "no colour": { theme: "error: red", level: "0" },
  warnings: { theme: 'a: [255, 0, 0]\nlog:\n  line: "{mesg} {msg}"', warnings: 2 },
  "faults and a warning": { theme: 'a: yelow\nb: [1, 2, 3]\nline: "東京 {msg|uper}"', faults: 2, warnings: 1 },
  "broken YAML": { theme: "line: {level} {msg}", faults: 1 },
  "a key that comes twice": { theme: "a: red\na: blue", faults: 1 },
  "over a hundred faults": { theme: Array.from({ length: 103 }, (_, n) => `a${n}: yelow`).join("\n"), faults: 101 },
  JSON: { syntax: "json", theme: '{\n  // a comment\n  "log": { "error": "blue" },\n}' },
  TOML: { syntax: "toml", theme: '[log]\nerror = "blue"\nline = "{level:$level} {msg}"' },
  "a fault in TOML": { syntax: "toml", theme: "error = blue", faults: 1 },
  "a table": {
    theme: `load: { 0+: green, 90+: red bold }\ntable: "{name:cyan} {cpu|fixed(1):$load}% {id|label('No')} {req.id}"`,
    records: ROWS,
    table: "table",
  },
  "a table of all fields": { theme: "", records: ROWS, says: "line" },
  "numbers as they were typed, and lists": {
    theme: "",
    records: '{"p":12.50,"t":["a"],"n":"7"}\n{"2":1,"p":3,"n":"10"}',
  },
  "pretty-printed objects": { theme: "", records: '{\n  "a": 1,\n  "b": "x"\n}\n{\n  "a": 22\n}\n' },
  "a mistyped column in a format": { theme: 'table: "{name} {cpuu}"', records: ROWS, table: "table", says: "cpu?" },
  "a mistyped column in a flag": { theme: "", records: ROWS, columns: "name,cpuu", says: "cpu?" },
  "a mistyped column to sort by": { theme: "", records: ROWS, sort: "-cpuu", says: "cpu?" },
  "a condition with no value": { theme: "", records: ROWS, where: "cpu", says: "--where takes PATH=VALUE" },
  "a bad locale": { theme: "", records: ROWS, locale: "german!", says: "german!" },
  sections: {
    theme: `$locale: fr\nhot: red\nline: "{cpu|fixed(1):$hot} {$mark}"\nmark: "{'✔'}"\n$light: { hot: blue }\n$dark: { hot: 208 }\n$ascii: { mark: "{'ok'}" }`,
    ...{ records: ROWS, format: "line", ascii: "1" },
  },
  "a report under flags": {
    theme: `r: { $table: "{name} {cpu}", sort: cpu, border: box, footer: "{rows|pluck(cpu)|sum|fixed(1)}" }`,
    ...{ records: ROWS, table: "r", sort: "-cpu", locale: "de", ascii: "1" },
  },
  "faults in a report": { theme: 'r: { $table: "{name}", border: roundd, srot: name }', faults: 2 },
  CSV: { theme: "", records: 'name;note\nweb;"a;b"\ndb;c\n' },
  "a narrow report": { theme: "", records: ROWS, width: "40", sort: "cpu", where: "cpu=1+", group: "name" },
  "ASCII and a locale": {
    theme: 'line: "{name:<*} {cpu|fixed(1)}"\ntable: "{cpu|fixed(1)} {cpu|divide(100)|bar(5)} {note:.9}"',
    ...{ records: ROWS, ascii: "1", locale: "de", width: "50", format: "line", table: "table" },
  },
  "a list that spans lines": {
    theme: "",
    records: JSON.stringify(
      [
        { level: 30, msg: "a" },
        { level: 50, msg: "b", n: 1 },
      ],
      null,
      2,
    ),
  },
};

const EXPECTATIONS = ["format", "table", "faults", "warnings", "says"];

/** The variables and the arguments of a command line. */
function wordsOf(line) {
  const words = Array.from(line.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word);
  const start = words.indexOf("colfmt");
  return {
    env: Object.fromEntries(words.slice(0, start).map((pair) => pair.split("="))),
    args: words.slice(start + 1),
  };
}

async function expectMessages(page, result, stderr) {
  const shown = [await page.textContent(`${result}-notes`), await page.textContent(`${result}-faults`)];
  const bare = (text) => text.replace(/^colfmt: |^Try colfmt --help$/gm, "").trim();
  expect(bare(shown.join("\n")), result).to.equal(bare(stderr));
}

function paletteColor(index) {
  if (index >= 232) return Array(3).fill(8 + 10 * (index - 232));
  return [36, 6, 1].map((step) => [0, 95, 135, 175, 215, 255][Math.floor((index - 16) / step) % 6]);
}

/** The cells of a real terminal emulator, in the form of `cellsOn`. Only the named colours are the page's choice. */
async function cellsIn(output, palette) {
  function css(word) {
    if (palette.has(word)) return palette.get(word);
    if (/^\d+$/.test(word)) return palette.get(NAMED[word]) ?? `rgb(${paletteColor(Number(word)).join(", ")})`;
    return /^#/.test(word) && `rgb(${[...Buffer.from(word.slice(1), "hex")].join(", ")})`;
  }
  return (await show(output)).rows.flatMap((cells, row) =>
    cells.map(({ text, column, style }) => {
      const words = style.split(" ");
      const background = words.find((word) => word.startsWith("on_"))?.slice("on_".length);
      return {
        ...{ text, row, column },
        color: css(words[0]) || palette.get("foreground"),
        background: css(background ?? "background"),
        isBold: words.includes("bold"),
        isItalic: words.includes("italic"),
        isUnderlined: words.includes("underline"),
        isDim: words.includes("dark"),
      };
    }),
  );
}

describe("the playground and the command", () => {
  const open = usePlayground();
  const palettes = {};

  before(async () => {
    const page = await open({ spec: `_,${NAMED}`, values: ["x", ...NAMED.map(() => "x")].join("\n") });
    for (const scheme of SCHEMES) {
      const [plain, ...cells] = await cellsOn(page, `#spec-result .${scheme}`);
      palettes[scheme] = new Map(cells.map(({ color }, index) => [NAMED[index], color]));
      palettes[scheme].set("foreground", plain.color).set("background", plain.background);
    }
  });

  async function expectAgreement(page, { theme, records, syntax = "yaml", level = "3", width = "80", ...expected }) {
    const file = `theme.${syntax}`;
    const cwd = folderWith({ [file]: theme });
    const run = (args, env) => {
      const terminal = { isTTY: true, columns: Number(width) };
      return colfmt(args, { cwd, env: { FORCE_COLOR: level, ...env }, input: records, terminal });
    };

    const found = JSON.parse((await run(["check", "--json", file])).stdout);
    for (const [kind, severity] of Object.entries({ faults: "error", warnings: "warning" })) {
      const messages = found.filter((each) => each.severity === severity).map(({ message }) => message);
      expect(messages, kind).to.have.length(expected[kind] ?? 0);
      expect(await page.textContent(`#theme-${kind}`), kind).to.equal(messages.join("\n"));
    }
    expect(await page.locator("#check-result.stale").count()).to.equal(expected.faults ? 1 : 0);
    if (expected.faults) return;

    const formats = { "#theme-result": expected.format, "#table-result": expected.table, "#check-result": undefined };
    for (const [result, format] of Object.entries(formats)) {
      // The command line is the one that the page shows.
      const { env, args } = wordsOf(await page.textContent(`${result}-call`));
      expect(args.includes("--format") ? args[args.indexOf("--format") + 1] : undefined, result).to.equal(format);
      for (const scheme of SCHEMES) {
        const { stdout, stderr } = await run(args, { ...env, COLFMT_SCHEME: scheme });
        if (args[0] !== "check") await expectMessages(page, result, plain(stderr));
        if (args[0] === "table") expect(stderr).to.include(expected.says ?? "");
        const wanted = await cellsIn(stdout, palettes[scheme]);
        expect(wanted.length > 0 || stderr !== "", `${args[0]} has written something`).to.equal(true);
        const cells = await cellsOn(page, `${result} .${scheme}`);
        expect(cells.map(JSON.stringify), `${args[0]}, ${scheme}`).to.deep.equal(wanted.map(JSON.stringify));
      }
    }
  }

  for (const [title, given] of Object.entries(CASES)) {
    it(`agree on ${title}`, async () => {
      const state = Object.entries({ records: LOG, ...given }).filter(([name]) => !EXPECTATIONS.includes(name));
      await expectAgreement(await open(state), { records: LOG, ...given });
    });
  }

  for (const [title, formats] of Object.entries({
    "A log line": { format: "line" },
    "A table": { format: "line", table: "table" },
    "A report": { format: "line", table: "problems" },
    "Icons and thresholds": { format: "line", table: "table" },
    "Several loggers": { table: "table" },
  })) {
    it(`agree on the example "${title}"`, async () => {
      const page = await open({ theme: "", records: "" });
      await page.getByRole("button", { name: title }).click();
      const [theme, records] = [await page.inputValue("#theme"), await page.inputValue("#records")];
      await expectAgreement(page, { theme, records, ...formats });
    });
  }
});
