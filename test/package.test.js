import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import { expect } from "chai";
import { build } from "esbuild";
import { ROOT } from "./support/command.js";

const require = createRequire(import.meta.url);

// What is exported stays supported, so a new name here is a decision.
const EXPORTS = {
  colfmt: "Col ColError compile createCol inline isStyled names parse plain sanitize uncolored validate",
  "colfmt/theme": "ThemeError checkTheme defineTheme themeSchema",
  "colfmt/config": "ThemeError checkTheme loadTheme previewTheme themeSchema themeSource",
  "colfmt/layout": "fields lineFormat pad slice table truncate width wrap",
  "colfmt/highlight": "gradient highlighter logRules pickColor rainbow",
  "colfmt/html": "toHtml toSvg",
  "colfmt/terminal": "cursor detectScheme erase flatten link sgr statusLine surround tint",
};

async function runInBrowserBundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    write: false,
    platform: "browser",
    logLevel: "error",
  });
  const page = {};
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
