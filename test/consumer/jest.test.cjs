const { mkdtempSync, writeFileSync } = require("node:fs");
const { Col, ColError } = require("colfmt");
const { loadTheme } = require("colfmt/config");
const { highlighter } = require("colfmt/highlight");
const { toHtml } = require("colfmt/html");
const { table, wrap } = require("colfmt/layout");
const { link } = require("colfmt/terminal");
const { defineTheme, ThemeError } = require("colfmt/theme");

function load(name, content) {
  const file = `${mkdtempSync("theme-")}/${name}`;
  writeFileSync(file, content);
  return loadTheme(file);
}

test.each([
  [0, "日"],
  [1, "\x1b[31m日\x1b[39m"],
])("every entry point follows Col.level %i", (level, expected) => {
  Col.level = level;
  const themes = [
    defineTheme({ a: "r" }),
    load("a.json", '{"a":"r"}'),
    load("a.yaml", "a: r"),
    load("a.toml", "a='r'"),
  ];
  const shown = [
    table([["日"]], "r"),
    highlighter([{ match: /./, style: "r" }])("日"),
    ...themes.map(({ a }) => a("日")),
  ];
  expect(shown).toEqual(Array(6).fill(expected));
  expect(link("a", "b").includes("\x1b")).toBe(level > 0);
  expect(toHtml(expected).includes("<span")).toBe(level > 0);
});

test("every entry point throws the one ColError", () => {
  expect(() => wrap("a", -1)).toThrow(ColError);
  expect(() => load("a.toml", "a = ")).toThrow(ThemeError);
  expect(() => load("a.yaml", "a: T")).toThrow(ColError);
});

test("matchers can probe and print a chain", async () => {
  Col.level = 0;
  const chain = Col("x").red;
  await expect(Promise.resolve(chain)).resolves.toEqual(chain);
  expect(Col("ok").green).not.toEqual(Col("FAIL").red);
  expect(Col("x").green).not.toEqual(chain);
  expect(() => expect({ chain }).toEqual({ chain: 1 })).toThrow(/Expected/);
  expect(() => expect(chain).toStrictEqual(1)).toThrow(/Expected/);
});
