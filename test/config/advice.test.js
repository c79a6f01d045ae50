import { join } from "node:path";
import { expect } from "chai";
import { loadTheme } from "colfmt/config";
import { colfmt, folderWith } from "../support/command.js";
import { errorOf } from "../support/errors.js";

const defaults = { brand: "c", field: "y,b", log: { warn: "y" } };

/** A file, and what its error says. */
const MISTAKES = [
  ["a.yaml", "brand: #ff8800", 'as in "#ff8800"'],
  ["a.yaml", "brand: red on #ff8800", 'as in "red on #ff8800"'],
  ["a.yaml", "brand: red.bold", "Did you mean red bold?"],
  ["a.yaml", "brand: bold, red", "Put spaces, not commas"],
  ["a.yaml", "field: yellow", "The default has 2 items, one for each value"],
  ["a.yaml", "brand: { color: red }", "Write a style in words"],
  ["a.yaml", "log.warn: red", "Put warn inside the group log"],
  ["a.toml", "brand = #ff0000\n", "a.toml:1:9: Invalid TOML: text needs quotes"],
  ["a.toml", 'brand = #ff0000\n\nfield = "y,b"\n', "a.toml:1:9: Invalid TOML: text needs quotes"],
  ["a.toml", 'field = "y,b"\nbrand = bold red\n', "a.toml:2:9: Invalid TOML: text needs quotes"],
  ["a.json", "{'brand': 'red'}", "double quotes"],
  ["a.yaml", "brand:\u00a0cyan\nx: red\n", "a.yaml:1:7: A no-break space (U+00A0)"],
  ["a.yaml", "brand:\u00a0cyan\n", "a.yaml:1:7: A no-break space"],
  ["a.yaml", "brand: cyan\nfield:\u00a0y,b\n", "a.yaml:2:7: A no-break space"],
  ["a.yaml", "log:\n  warn:\u202fred\n", "a.yaml:2:8: log: A no-break space (U+202F)"],
  ["a.yaml", "log: # levels\n\u00a0\u00a0warn: red\n", "a.yaml:2:1: log: A no-break space"],
  ["a.yaml", "brand:\n  -\u00a0bold\n", "a.yaml:2:4: brand: A no-break space"],
  ["a.toml", "brand:\u00a0cyan\nx: red\n", "a.toml:1:7: A no-break space"],
  ["a.toml", '# a\u00a0b\nbrand =\u00a0"cyan"\n', "a.toml:2:8: A no-break space"],
  ["a.toml", '[log]\n\u3000warn = "red"\n', "a.toml:2:1: An unusual space (U+3000)"],
  ["a.json", '{"brand":\u00a0"cyan"}', "a.json:1:10: A no-break space"],
  ["a.json", '{"brand": "bold\u00a0cyan" "field": "y,b"}', "Invalid JSON: comma expected"],
  ["a.yaml", "```yaml\nbrand: cyan\n```\n", "a.yaml:1:1: A Markdown code fence"],
  ["a.yaml", "~~~\nbrand: cyan\n~~~\n", "a.yaml:1:1: A Markdown code fence"],
  ["a.yaml", "brand: cyan\n```\n", "a.yaml:2:1: A Markdown code fence"],
  ["a.yaml", "a: b: c\nhelp: |\n  ```\n  x\n  ```\n", "Invalid YAML"],
  ["a.toml", 'Try this theme.\n\n```toml\nbrand = "cyan"\n```\n', "a.toml:3:1: A Markdown code fence"],
  ["a.json", '```json\n{"brand": "cyan"}\n```\n', "a.json:1:1: A Markdown code fence"],
];

describe("the error for an everyday mistake", () => {
  for (const [name, text, says] of MISTAKES) {
    it(`says how to mend ${JSON.stringify(text)} in ${name}`, () => {
      const file = join(folderWith({ [name]: text }), name);
      expect(errorOf(() => loadTheme(file, { defaults })).message).to.include(says);
    });
  }
});

describe("a no-break space", () => {
  it("may stand in a line format, between a spec's words, and outside the theme's section", () => {
    const text = "db:\n\u00a0host: a\nstyles:\n  line: Level:\u00a0{level}\n  brand: bold\u00a0cyan\n";
    const theme = loadTheme(join(folderWith({ "a.yaml": text }), "a.yaml"), { key: "styles" });
    expect([theme.line.format, theme.brand.spec]).to.deep.equal(["Level:\u00a0{level}", "cyan bold"]);
  });
});

describe("colfmt check", () => {
  it("warns that a list of three numbers is no RGB colour", async () => {
    const cwd = folderWith({ "a.json": '{ "brand": [255, 0, 0], "other": [1, "bold", 2] }' });
    const { status, stderr } = await colfmt(["check", "a.json"], { cwd });
    expect(status).to.equal(0);
    expect(stderr.match(/warning/g)).to.have.length(1);
    expect(stderr).to.include('Did you mean "rgb(255, 0, 0)"?');
  });
});
