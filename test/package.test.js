import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect } from "chai";
import { build } from "esbuild";
import { folderWith, ROOT } from "./support/command.js";
import { staleBuildFault } from "./support/fresh-build.js";

const require = createRequire(import.meta.url);

// What is exported stays supported, so a new name here is a decision.
const CONFIG_EXPORTS = "ThemeError checkTheme findLayers loadTheme previewTheme themeSchema themeSource";
const EXPORTS = {
  colfmt: "Col ColError compile createCol inline isStyled names parse plain sanitize uncolored validate",
  "colfmt/theme": "ThemeError checkTheme defineTheme themeSchema",
  "colfmt/config": CONFIG_EXPORTS,
  "colfmt/config/json": CONFIG_EXPORTS,
  "colfmt/config/yaml": CONFIG_EXPORTS,
  "colfmt/config/toml": CONFIG_EXPORTS,
  "colfmt/layout": "fields lineFormat pad slice table truncate width wrap",
  "colfmt/highlight": "gradient highlighter logRules pickColor rainbow",
  "colfmt/html": "toHtml toSvg",
  "colfmt/terminal": "cursor detectScheme erase flatten link sgr statusLine surround tint",
  "colfmt/log": "default logFormatter",
};

/** Runs with no `process`, `URL` or `TextEncoder`, unless `page` has them. */
async function runInBrowserBundle(contents, page = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    write: false,
    platform: "browser",
    logLevel: "error",
  });
  runInNewContext(outputFiles[0].text, page);
  return page.result;
}

describe("the package", () => {
  it("has these entry points", () => {
    const paths = Object.keys(require("colfmt/package.json").exports).map((path) => path.replace(".", "colfmt"));
    expect(paths).to.have.members([...Object.keys(EXPORTS), "colfmt/package.json"]);
  });

  for (const [entry, expected] of Object.entries(EXPORTS)) {
    it(`exports ${expected} from ${entry}`, async () => {
      expect(Object.keys(await import(entry))).to.have.members(expected.split(" "));
    });
  }

  it("has declarations that need no other package's, not even Node's", () => {
    const folder = join(ROOT, "dist/cjs/types");
    const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".d.ts"));
    const needsPackage = (name) =>
      /from "[^.][^"]*";|import\("[^.]|\bNodeJS\./.test(readFileSync(join(folder, name), "utf8"));
    expect(files).to.include("index.d.ts");
    expect(files.filter(needsPackage)).to.deep.equal([]);
  });

  it("keeps its errors' class names through the build", async () => {
    const [{ ColError }, { ThemeError }] = await Promise.all([import("colfmt"), import("colfmt/theme")]);
    expect([ColError.name, ThemeError.name]).to.deep.equal(["ColError", "ThemeError"]);
  });

  it("runs the core and themes in a browser bundle, with no process", async () => {
    const result = await runInBrowserBundle(`
      import { Col } from "colfmt";
      import { defineTheme } from "colfmt/theme";
      const detected = Col.level;
      Col.level = 1;
      globalThis.result = detected + defineTheme({ alert: "r" }).alert("x");
    `);
    expect(result).to.equal("0\x1b[31mx\x1b[39m");
  });
});

describe("colfmt/config in a browser bundle", () => {
  const PRELUDE = `
    import { Col } from "colfmt";
    import { loadTheme, previewTheme, themeSource, ThemeError } from "colfmt/config";
    Col.level = 1;
    const defaults = { a: "r", b: "r", c: "r", d: "r", line: "{x:<3}|" };
  `;

  it("lays text in each format and overrides, and writes and previews the theme", async () => {
    const [styled, sources, preview] = await runInBrowserBundle(`${PRELUDE}
      const theme = loadTheme(
        [{ text: "a: g" }, { text: '{ "b": "y" }', format: "json" }, { text: 'c = "b"', format: "toml" }, { overrides: { d: "m" } }],
        { defaults, variable: "APP_COLORS" },
      );
      globalThis.result = [
        theme.a("a") + theme.b("b") + theme.c("c") + theme.d("d") + theme.line({ x: "東" }),
        ["yaml", "json", "toml"].map((format) => themeSource(theme, { format })),
        Col.plain(previewTheme(theme)),
      ];
    `);
    expect(styled).to.equal("\x1b[32ma\x1b[39m\x1b[33mb\x1b[39m\x1b[34mc\x1b[39m\x1b[35md\x1b[39m東 |");
    ["a: g\n", '"a": "g"', 'a = "g"\n'].forEach((entry, index) => expect(sources[index]).to.include(entry));
    expect(preview)
      .to.include("4 styles, 1 line format")
      .and.to.match(/a +green/);
  });

  it("finds no files", async () =>
    expect(
      await runInBrowserBundle(
        'import { findLayers } from "colfmt/config"; globalThis.result = findLayers("app").length;',
      ),
    ).to.equal(0));

  for (const [layers, file, page] of [
    ['"app.yaml"', "app.yaml"],
    ['[{ text: "a: g" }, "app.yaml"]', "app.yaml"],
    ['[{ file: "app.toml" }]', "app.toml"],
    ['[new URL("https://app.example/a.json")]', "https://app.example/a.json", { URL }],
    ['"app.json"', "app.json", { process: { env: {} } }],
  ]) {
    it(`says to pass text in place of ${layers}`, async () => {
      const program = `${PRELUDE}
        try { loadTheme(${layers}, { defaults }); } catch (error) { globalThis.result = error instanceof ThemeError && error.message; }
      `;
      expect(await runInBrowserBundle(program, page))
        .to.include(file)
        .and.to.include("pass { text }");
    });
  }
});

describe("what a program loads", () => {
  /** The library's files that these import, and those that they import in turn. */
  function filesLoadedBy(entry) {
    const files = new Set([join(ROOT, "dist/esm", entry)]);
    const packages = new Set();
    for (const file of files) {
      for (const [, path] of readFileSync(file, "utf8").matchAll(/^(?:import |(?:import|export) .* from )"(.+)";$/gm)) {
        if (path.startsWith(".")) files.add(join(dirname(file), path));
        else packages.add(path);
      }
    }
    return [
      ...Array.from(files, (file) => file.slice(join(ROOT, "dist/esm/").length).replaceAll("\\", "/")).slice(1),
      ...packages,
    ];
  }

  for (const [entry, expected] of Object.entries({
    "index.js": "lib/core.js",
    "config.js": "lib/core.js lib/text.js lib/records.js lib/config.js #parsers",
    "cli.js": "lib/core.js lib/text.js cli/start.js node:fs node:util",
  })) {
    it(`is only ${expected} for ${entry}`, () => expect(filesLoadedBy(entry)).to.have.members(expected.split(" ")));
  }

  it("is ASCII, since one other character makes V8 hold and parse a whole file at two bytes for each", () => {
    const files = filesLoadedBy("config.js").filter((file) => file.endsWith(".js"));
    expect(files.filter((file) => /[^\0-\x7f]/.test(readFileSync(join(ROOT, "dist/esm", file), "utf8")))).to.deep.equal(
      [],
    );
  });

  it("has a parser only once a layer needs it", () => {
    const program = `
      import { createRequire } from "node:module";
      import { loadTheme } from "colfmt/config";
      const { cache } = createRequire(import.meta.url);
      for (const layer of [{ overrides: { a: "g" } }, { text: "{}", format: "json" }, { text: "", format: "toml" }, { text: "a: g" }]) {
        loadTheme([layer], { defaults: { a: "r" } });
        const isLoaded = (name) => Object.keys(cache).some((file) => file.replaceAll("\\\\", "/").includes(name));
        console.log(["jsonc-parser", "toml.cjs", "/yaml/"].filter(isLoaded).join());
      }
    `;
    const output = execFileSync(process.execPath, ["--input-type=module", "-e", program], { cwd: ROOT });
    expect(String(output)).to.equal("\njsonc-parser\njsonc-parser,toml.cjs\njsonc-parser,toml.cjs,/yaml/\n");
  });
});

describe("the check for a stale build", () => {
  /** A checkout whose files were changed at these times. */
  function faultWith(times) {
    const root = folderWith();
    for (const [name, time] of Object.entries({ "src/a/b.ts": 1, "grammar/a.ne": 1, ...times })) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), "");
      utimesSync(join(root, name), time, time);
    }
    return staleBuildFault(root);
  }

  for (const [times, fault] of [
    [{}, "There is no build"],
    [{ "dist/esm/index.js": 2, "src/README.md": 3 }, undefined],
    [{ "dist/esm/index.js": 2, "src/a/b.ts": 3 }, "The build is older than src/a/b.ts"],
    [{ "dist/esm/index.js": 2, "grammar/a.ne": 3 }, "The build is older than grammar/a.ne"],
  ]) {
    it(`says ${fault ?? "nothing of a fresh one"}`, () => expect(faultWith(times)).to.equal(fault));
  }
});
