import { createRequire } from "node:module";
import { join } from "node:path";
import { expect } from "chai";
import { build } from "esbuild";
import { folderWith, ROOT } from "../support/command.js";
import { describeTypes } from "../support/compiler.js";
import { faultsOf } from "../support/themes.js";

const TEXTS = { json: '{ "a": "red" }', yaml: "a: red", toml: 'a = "red"' };

for (const [format, text] of Object.entries(TEXTS)) {
  const entry = `colfmt/config/${format}`;
  const others = Object.keys(TEXTS).filter((other) => other !== format);

  describe(entry, () => {
    const folder = folderWith({
      rc: text,
      ...Object.fromEntries(Object.entries(TEXTS).map(([name, each]) => [`a.${name}`, each])),
    });

    it("reads its format, also under an unknown extension and as text", async () => {
      const { loadTheme } = await import(entry);
      const layers = [join(folder, `a.${format}`), join(folder, "rc"), { text }];
      expect(layers.map((layer) => loadTheme(layer).a.spec)).to.deep.equal(["red", "red", "red"]);
    });

    it("names colfmt/config for a file of another format, unless that is missing", () => {
      const { loadTheme } = createRequire(import.meta.url)(entry);
      for (const other of others) {
        const [fault, ...more] = faultsOf(() => loadTheme([join(folder, `gone.${other}`), join(folder, `a.${other}`)]));
        expect([fault.file, more]).to.deep.equal([join(folder, `a.${other}`), []]);
        expect(fault.message)
          .to.include(`This is ${other.toUpperCase()}`)
          .and.to.match(/imports colfmt\/config$/);
      }
    });

    it("names colfmt/config for such a file in $extends too", async () => {
      const { loadTheme } = await import(entry);
      const name = JSON.stringify(join(folder, `a.${others[0]}`));
      const main = folderWith({ rc: format === "toml" ? `"$extends" = ${name}` : `{ "$extends": ${name} }` });
      expect(faultsOf(() => loadTheme(join(main, "rc")))[0].message).to.match(/imports colfmt\/config$/);
    });

    it("prints a theme in its own format by default", async () => {
      const { loadTheme, themeSource } = await import(entry);
      const theme = loadTheme({ text });
      expect(themeSource(theme).replace(/\s+/g, " ").trim()).to.equal(text);
      expect(themeSource(theme, { format: "yaml" })).to.equal("a: red\n");
    });

    it("brings only its own parser into a bundle", async () => {
      const stdin = { contents: `export * from "${entry}";`, resolveDir: ROOT };
      const { metafile } = await build({
        stdin,
        bundle: true,
        write: false,
        format: "esm",
        metafile: true,
        tsconfigRaw: "{}",
      });
      const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(
        ([, { bytesInOutput }]) => bytesInOutput > 0,
      );
      expect(inputs.map(([path]) => path).filter((path) => /parsers.(?!all)/.test(path))).to.deep.equal([
        `dist/parsers/${format}.js`,
      ]);
    });
  });
}

describeTypes(
  "the compiler, for a lighter import,",
  'import { findLayers, loadTheme, type ThemeOverrides } from "colfmt/config/json";',
  [
    [
      'loadTheme(findLayers("app", { cwd: "." }), { defaults: { a: "red" } }).a.bold("x"); const preset: ThemeOverrides<{ a: "r" }> = {};',
    ],
    ['loadTheme([], { defaults: { a: "yelow" } });', "Unknown name: yelow"],
  ],
);
