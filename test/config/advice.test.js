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
];

describe("the error for an everyday mistake", () => {
  for (const [name, text, says] of MISTAKES) {
    it(`says how to mend ${JSON.stringify(text)} in ${name}`, () => {
      const file = join(folderWith({ [name]: text }), name);
      expect(errorOf(() => loadTheme(file, { defaults })).message).to.include(says);
    });
  }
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
