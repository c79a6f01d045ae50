import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { expect } from "chai";
import { loadTheme, previewTheme } from "colfmt/config";
import { checkTheme, defineTheme } from "colfmt/theme";
import { colfmt, folderWith } from "../support/command.js";
import { errorOf } from "../support/errors.js";
import { needs } from "../support/platform.js";
import { faultsOf, placesOf, specsOf, warningsOf } from "../support/themes.js";

const defaults = { a: "white", b: "white", c: "white" };
const presets = { nord: { a: "cyan", b: "cyan" }, dark: { $extends: "nord", b: "$b bold" }, typo: { a: "yelow" } };
const loadIn = (folder, options) => loadTheme(join(folder, "main.yaml"), { defaults, presets, ...options });
const load = (files, options) => loadIn(folderWith(files), options);
const faultOf = (files, options) => {
  const [fault, ...others] = faultsOf(() => load(files, options));
  expect(others).to.deep.equal([]);
  return fault;
};

describe("$extends", () => {
  // prettier-ignore
  for (const [what, files, expected, options] of [
    ["lays a preset beneath", { "main.yaml": "a: $a bold\n$extends: nord" }, "cyan bold,cyan,white"],
    ["lays a list in order", { "main.yaml": "$extends: [nord, x.toml, y.json]", "x.toml": 'b = "red"\nc = "red"', "y.json": '{ "c": "blue" }' }, "cyan,red,blue"],
    ["prefers a preset to a file", { "main.yaml": "$extends: nord", nord: "a: red" }, "cyan,cyan,white"],
    ["lets a preset extend another", { "main.yaml": "$extends: dark" }, "cyan,cyan bold,white"],
    ["takes a preset that is named as a style, without defaults", { "main.yaml": "$extends: dark" }, "cyan,cyan bold", { defaults: undefined }],
    ["starts a path from the file's own folder", { "main.yaml": "$extends: in/x.yaml", "in/x.yaml": "$extends: ./y.yaml", "in/y.yaml": "a: red", "y.yaml": "a: blue" }, "red,white,white"],
    ["allows a diamond", { "main.yaml": "$extends: [x, y]", x: "$extends: z\nb: red", y: "$extends: z", z: "a: blue" }, "blue,red,white"],
    ["may be empty", { "main.yaml": "$extends:\na: red" }, "red,white,white"],
    ["takes the section of a file that has it", { "main.yaml": "s: { t: { $extends: [x, y] } }", x: "port: 1\ns: { t: { a: red } }", y: "b: blue" }, "red,blue,white", { key: "s.t" }],
    ["takes the format for a file with no extension", { "main.yaml": '"$extends" = ["x", "y.json"]', x: 'a = "red"', "y.json": '{ "b": "red" }' }, "red,red,white", { format: "toml" }],
  ]) {
    it(what, () => expect(Object.values(specsOf(load(files, options))).join()).to.equal(expected));
  }

  it("takes an absolute path", () => {
    const other = join(folderWith({ "x.yaml": "a: red" }), "x.yaml");
    expect(load({ "main.yaml": `$extends: ${JSON.stringify(other)}` }).a.spec).to.equal("red");
  });

  it("takes presets in code, in the variable, and from a theme that is the defaults", () => {
    const theme = defineTheme(defaults, { presets });
    process.env.TEST_THEME = "$extends=nord";
    const fromVariable = loadTheme([], { defaults: theme, variable: "TEST_THEME" });
    delete process.env.TEST_THEME;
    expect([fromVariable.a.spec, defineTheme(theme, { overrides: { $extends: "nord" } }).a.spec]).to.deep.equal([
      "cyan",
      "cyan",
    ]);
  });

  it("shows in the preview's title", () =>
    expect(previewTheme(load({ "main.yaml": "$extends: [nord, x]\nc: red", x: "b: red" }))).to.match(
      /^nord, .*x, .*main\.yaml: 3 styles/,
    ));
});

describe("a fault in $extends", () => {
  it("names the file, the line and the column, three files deep", async () => {
    const cwd = folderWith({
      "main.yaml": "$extends: x.yaml",
      "x.yaml": "$extends: in/y.yaml",
      "in/y.yaml": "a: red\nb: bold yelow\nzzz: red",
    });
    const faults = faultsOf(() => loadIn(cwd));
    expect(faults.map(({ file }) => file)).to.deep.equal(Array(2).fill(join(cwd, "in/y.yaml")));
    expect(placesOf(faults)).to.deep.equal(["2:9 b yellow", "3:1 zzz"]);
    expect((await colfmt(["check", "main.yaml"], { cwd })).stderr).to.include(
      `${join("in/y.yaml")}:2:9: b: Unknown name: yelow\n  b: bold yelow`,
    );
  });

  it("comes once, however often its file is extended, and each file's stand together", () => {
    const files = { "main.yaml": "$extends: [y, x, y]", x: "a: bleu\nb: red\nc: bleu", y: "\nb: gren" };
    expect(faultsOf(() => load(files)).map(({ path }) => path)).to.deep.equal(["a", "c", "b"]);
  });

  it("names a preset", () =>
    expect(faultOf({ "main.yaml": "$extends: typo" })).to.include({ file: "typo", hint: "yellow" }));

  it("lies where a missing name is written, and suggests a preset", () => {
    expect(placesOf([faultOf({ "main.yaml": "$extends: [nord, nrod]" })])).to.deep.equal(["1:18 $extends nord"]);
    expect(faultOf({ "main.yaml": "$extends: gone.yaml" }).message).to.match(
      /gone\.yaml: no such file[^]*Presets: nord, dark, typo$/,
    );
  });

  it("is one for a name that is no text", () =>
    expect(faultsOf(() => load({ "main.yaml": '$extends: [1, "", {}]' })).map(({ code }) => code)).to.deep.equal(
      Array(3).fill("invalid_type"),
    ));

  it("gives the chain of a cycle", () => {
    const fault = faultOf({ "main.yaml": "$extends: x", x: "$extends: in/y", "in/y": "$extends: ../x" });
    expect(fault.summary).to.match(/y:1:11: \$extends: Cycle: \S+x -> \S+y -> \S+x$/);
    expect(faultOf({ "main.yaml": "$extends: main.yaml" }).code).to.equal("conflict");
    const circular = { one: { $extends: "two" }, two: { $extends: "one" } };
    expect(checkTheme(defaults, { $extends: "one" }, { presets: circular })[0].message).to.include("one -> two -> one");
  });

  it("says that only a file may name a file", () => {
    const file = join(folderWith({ "x.yaml": "a: red" }), "x.yaml");
    const overrides = { $extends: file };
    for (const call of [
      () => loadTheme({ text: JSON.stringify(overrides) }, { defaults }),
      () => loadTheme({ overrides }, { defaults }),
      () => load({ "main.yaml": "$extends: nord" }, { presets: { nord: overrides } }),
    ]) {
      expect(errorOf(call).message).to.include("Only a theme file may extend a file");
    }
  });
});

describe("a theme from a stranger", () => {
  const numbered = (count, textOf) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`f${at}`, textOf(`f${at + 1}`)]));

  it("may not extend a folder", () =>
    expect(faultOf({ "main.yaml": "$extends: in", "in/a": "" }).message).to.match(
      /it is a folder, not a regular file\n.*\n *\^$/,
    ));

  needs("devices").it("may not extend a pipe or a device", () => {
    const folder = folderWith({ "main.yaml": "$extends: [pipe, /dev/zero]" });
    execFileSync("mkfifo", [join(folder, "pipe")]);
    expect(errorOf(() => loadIn(folder)).message).to.match(/it is a pipe, not a regular file[^]*it is a device/);
  });

  needs("symlinks").it("may not extend a loop of links, or itself through a link", () => {
    const folder = folderWith({ "main.yaml": "$extends: [loop, here/main.yaml]" });
    symlinkSync("loop", join(folder, "loop"));
    symlinkSync(folder, join(folder, "here"));
    expect(faultsOf(() => loadIn(folder)).map(({ code }) => code)).to.deep.equal(["invalid_type", "conflict"]);
  });

  it("may have a chain of 64 files, and no more", () => {
    const chain = (count) => ({
      "main.yaml": "$extends: f0",
      ...numbered(count - 1, (next) => `$extends: ${next}`),
      [`f${count - 1}`]: "a: red",
    });
    expect(load(chain(64)).a.spec).to.equal("red");
    expect(faultOf(chain(65)).message).to.include("f63:1:11: $extends: Too many layers; the limit is 64");
  });

  it("may not have a diamond that doubles at each step", () =>
    expect(
      faultOf({ "main.yaml": "$extends: f0", ...numbered(40, (next) => `$extends: [${next}, ${next}]`), f40: "" }).code,
    ).to.equal("limit"));

  it("has one limit on size with all that it extends", () => {
    const padded = (text) => `${text}\n#${"-".repeat(400_000)}`;
    const folder = folderWith({ "main.yaml": padded("$extends: [x, y]"), x: padded("a: red"), y: padded("b: red") });
    expect(errorOf(() => loadIn(folder), "limit").message).to.include(
      "main.yaml:1:15: $extends: The files are too large together",
    );
    expect(
      loadTheme(
        ["x", "y", "x"].map((name) => join(folder, name)),
        { defaults },
      ).b.spec,
    ).to.equal("red");
  });

  const SECRETS = {
    passwd: "sesame:x:0:0:root:/root:/bin/bash\nother:x:1:1::/:/bin/sh\n",
    ".env": "TOKEN=sesame\n",
    key: "-----BEGIN KEY-----\nsesame\n-----END KEY-----\n",
    credentials: "[default]\nkey = sesame\n",
    "config.yaml": "port: 80\na: red\nsesame: open sesame\nb: bleu # sesame\n",
    "nested.yaml": "db:\n  password: sesame\n",
    "warned.yaml": "password: sesame\nb: [1, 2, 3] # sesame\n",
    "auth.json": '{ "a": "red", "token": "sesame" }',
    "broken.json": '{ "token": sesame }',
    "broken.toml": "token = sesame",
    "twice.toml": 'sesame = "a"\nsesame = "b"',
    "text.yaml": "sesame",
  };

  for (const [name, text] of Object.entries(SECRETS)) {
    it(`shows nothing of ${name}, which is no theme`, () => {
      for (const options of [{}, { defaults: undefined }]) {
        let error;
        const files = { "main.yaml": `$extends: ./${name}`, [name]: text };
        const warnings = warningsOf((onWarning) => (error = errorOf(() => load(files, { ...options, onWarning }))));
        expect(inspect([error, warnings], { depth: 5 })).not.to.include("sesame");
        expect(error.message)
          .to.match(/:\d+:\d+: This file is no theme[^\n]*\n[^\n]*colfmt check --defaults on it$/)
          .and.to.include(name);
      }
    });
  }

  it("shows nothing under a key that only another file has made known", () => {
    const files = { "main.yaml": "$extends: [./keys, ./secret]", keys: "token: red", secret: "token: sesame" };
    expect(errorOf(() => load(files, { defaults: undefined })).message).not.to.include("sesame");
  });

  needs("symlinks").it("shows nothing of a file that a project's theme is a link to", () => {
    const folder = folderWith({ secret: "token: sesame", theme: "a: yelow" });
    symlinkSync("secret", join(folder, ".one-theme.yaml"));
    symlinkSync("theme", join(folder, ".two-theme.yaml"));
    symlinkSync("secret", join(folder, "named.yaml"));
    const messageOf = (name) => errorOf(() => loadTheme(join(folder, name), { defaults })).message;
    expect(messageOf(".one-theme.yaml")).not.to.match(/sesame|token/);
    expect(messageOf(".two-theme.yaml")).to.include("a: yelow");
    expect(messageOf("named.yaml")).to.include("Unknown key: token");
  });
});
