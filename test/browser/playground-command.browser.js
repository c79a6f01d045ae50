// Gives the same themes and logs to the page and to the command.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { names } from "colfmt";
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

/** `format` is the line that the page should choose, and `faults` and `warnings` say how many the command finds. */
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
  "a line with any name": { theme: 'table: "{msg}"\napp: { row: "{msg:bold} {pid}" }', format: "app.row" },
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
  "a table of all fields": { theme: "", records: ROWS, table: "{...}" },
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
    table: "{...}",
  },
};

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

  async function expectAgreement(page, { theme, records, syntax = "yaml", level = "3", format, table, ...counts }) {
    const file = `theme.${syntax}`;
    const cwd = folderWith({ [file]: theme });
    const run = (args, scheme = "dark") => {
      const env = { FORCE_COLOR: level, COLFMT_SCHEME: scheme };
      return colfmt(args, { cwd, env, input: records, terminal: { isTTY: true, columns: 80 } });
    };

    const found = JSON.parse((await run(["check", "--json", file])).stdout);
    for (const [kind, severity] of Object.entries({ faults: "error", warnings: "warning" })) {
      const messages = found.filter((each) => each.severity === severity).map(({ message }) => message);
      expect(messages, kind).to.have.length(counts[kind] ?? 0);
      expect(await page.textContent(`#theme-${kind}`), kind).to.equal(messages.join("\n"));
    }
    expect(await page.locator("#theme-result.stale").count()).to.equal(counts.faults ? 1 : 0);
    if (counts.faults) return;

    const log = ["log", "--theme", file, ...(format ? ["--format", format] : [])];
    expect(await page.textContent("#line-call")).to.equal(`colfmt ${log.join(" ")}`);
    const commands = { "#theme-result": log };
    // Only the command names the file of an empty theme.
    if (theme) commands["#check-result"] = ["check", file];
    if (table) commands["#table-result"] = ["table", "--theme", file, "--format", table];
    for (const [result, args] of Object.entries(commands)) {
      for (const scheme of SCHEMES) {
        const expected = await cellsIn((await run(args, scheme)).stdout, palettes[scheme]);
        expect(expected, args[0]).not.to.have.length(0);
        const cells = await cellsOn(page, `${result} .${scheme}`);
        expect(cells.map(JSON.stringify), `${args[0]}, ${scheme}`).to.deep.equal(expected.map(JSON.stringify));
      }
    }
  }

  for (const [title, given] of Object.entries(CASES)) {
    it(`agree on ${title}`, async () => {
      const { theme, records = LOG, syntax = "yaml", level = "3" } = given;
      await expectAgreement(await open({ theme, records, syntax, level }), { ...given, records });
    });
  }

  for (const [title, formats] of Object.entries({
    "A log line": { format: "line", table: "{...}" },
    "A table": { format: "line", table: "table" },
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
