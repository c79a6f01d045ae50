import { join } from "node:path";
import { expect } from "chai";
import { loadTheme } from "colfmt/config";
import { folderWith } from "../support/command.js";
import { errorOf } from "../support/errors.js";
import { faultsOf, specsOf } from "../support/themes.js";

const defaults = { brand: "c", field: "y,rb", warn: "y", log: { error: "rb", info: "$brand" } };

function load(files, pairs, options = { defaults }) {
  const folder = folderWith(files);
  const paths = ["none.yaml", ...Object.keys(files), `${Object.keys(files)[0]}/none.yaml`].map((name) =>
    join(folder, name),
  );
  process.env.APP_COLORS = pairs;
  try {
    return specsOf(loadTheme([...paths, undefined], { ...options, variable: "APP_COLORS" }));
  } finally {
    delete process.env.APP_COLORS;
  }
}

describe("a theme's layers", () => {
  it("skip missing files, and let the later win", () => {
    const files = { "a.toml": 'brand = "g"\nwarn = "m"\nlog.error = "b"', "b.yaml": "brand: 208\nlog:\n  error: w" };
    expect(load(files, "log.error=bold red:field=g, c")).to.deep.equal({
      brand: "208",
      field: "green,cyan",
      warn: "magenta",
      log: { error: "red bold", info: "208" },
    });
  });

  it("add keys where there are no defaults", () => {
    const files = { "a.yaml": "s: { a: r, g: { b: g } }", "b.json": "{}", "c.yaml": "s: { a: 'y,y', g: { c: $g.b } }" };
    expect(load(files, "g.d=34", { key: "s" })).to.deep.equal({
      a: "yellow,yellow",
      g: { b: "green", c: "green", d: "blue" },
    });
  });

  const PAIRS = {
    "warn=01;33": "yellow bold",
    "warn=34": "blue",
    "warn=38;5;208;4": "208 underline",
    "warn=00": "_",
    "warn=": "_",
    ":warn=r: warn = bold 34 :": "34 bold",
    "warn=light-dark(1,2)": "light-dark(1,2)",
  };
  for (const [pairs, spec] of Object.entries(PAIRS)) {
    it(`read the variable ${pairs}`, () => expect(load({}, pairs).warn).to.equal(spec));
  }

  it("take a key that has a dot in its name", () => {
    expect(load({}, "a.b=g", { defaults: { "a.b": "r" } })).to.deep.equal({ "a.b": "green" });
  });

  it("list the faults of all layers, those that a later one hides too", () => {
    const files = {
      "a.yaml": "warn: yelow\nfield: r\nbrand: $nope",
      "b.json": "{",
      "c.yaml": "warn: y\nfield: r,r\nbrand: g",
    };
    const faults = faultsOf(() => load(files, "log.eror=r:brand=208:oops:warn=bold gren"));
    expect(
      faults.map(({ file, line, column, hint }) => [file.replace(/.*[\\/]/, ""), line, column, hint]),
    ).to.deep.equal([
      ["a.yaml", 1, 7, "yellow"],
      ["a.yaml", 2, 8, undefined],
      ["a.yaml", 3, 8, undefined],
      ["b.json", 1, 2, undefined],
      ["APP_COLORS", 1, 1, "error"],
      ["APP_COLORS", 1, 18, "38;5;208"],
      ["APP_COLORS", 1, 22, undefined],
      ["APP_COLORS", 1, 37, "green"],
    ]);
  });

  it("do not skip a file that is there and cannot be read", () => {
    expect(errorOf(() => loadTheme([folderWith()], { defaults })).cause.code).to.equal("EISDIR");
  });
});
