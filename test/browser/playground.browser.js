/* global document, getComputedStyle, innerWidth, history */
import { once } from "node:events";
import { expect } from "chai";
import { buildSync } from "esbuild";
import { ROOT } from "../support/command.js";
import { usePlayground } from "./playground-page.js";

const NARROW = { viewport: { width: 360, height: 740 } };

describe("the playground", () => {
  const openPage = usePlayground();
  let page;

  const open = async (...args) => (page = await openPage(...args));
  const text = (selector) => page.textContent(selector);
  const spec = () => page.inputValue("#spec");
  const choice = (name) => page.getByLabel(name, { exact: true });
  const colorOf = (selector) => page.$eval(selector, (element) => getComputedStyle(element).color);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  it("opens on a working example of each part, on both backgrounds", async () => {
    await open();
    for (const scheme of [".light", ".dark"]) {
      expect(await text(`#spec-result ${scheme}`)).to.equal("Name: Ann");
      expect(await text(`#theme-result ${scheme}`)).to.include('14:03:09.017 WARN  low disk free="2 GB"');
    }
    expect((await page.locator(".faults").allTextContents()).join("")).to.equal("");
    expect(await text("#call")).to.equal(
      'import { Col } from "colfmt";\n\nconsole.log(Col("Name: ", "Ann").fmt("y,rb"));',
    );
    expect(await text("#items")).to.include('"Ann" is red bold');
  });

  it("has a key to the letters", async () => {
    await open();
    const key = async (id) => (await page.locator(`${id} li`).allTextContents()).join(", ");
    expect(await key("#color-letters")).to.equal(
      "B black, r red, g green, y yellow, b blue, m magenta, c cyan, w white",
    );
    expect(await key("#style-letters")).to.equal(
      "b bold, d dark, i italic, u underline, U underscore, k blink, r rapid_blink, n negative, c concealed, s strikethrough",
    );
  });

  it("shows each scheme's colour, at the chosen level", async () => {
    await open({ spec: "light-dark(#010203, #5f87b0)", values: "x" });
    const colors = async () => [await colorOf("#spec-result .light span"), await colorOf("#spec-result .dark span")];
    expect(await colors()).to.deep.equal(["rgb(1, 2, 3)", "rgb(95, 135, 176)"]);
    await page.selectOption("#level", "2");
    expect((await colors())[1]).to.equal("rgb(95, 135, 175)");
    await page.selectOption("#level", "0");
    expect(await page.locator(".screens span").count()).to.equal(0);
  });

  describe("a fault", () => {
    it("shows as you type, with its place marked and a hint", async () => {
      await open();
      await page.fill("#spec", "y,bold yelow");
      expect(await page.innerText("#spec-faults")).to.equal(
        "Unknown name: yelow\n  y,bold yelow\nDid you mean yellow?",
      );
      await page.fill("#theme", 'a: red\nline: "東京 {msg|uper}"');
      const marked = await page.$$eval("mark", (marks) =>
        marks.map((mark) => [mark.textContent, mark.nextSibling.data]),
      );
      expect(marked).to.deep.equal([
        ["y", "elow"],
        ["u", 'per}"'],
      ]);
    });

    it("stands directly under its editor, and is whole at 360 px", async () => {
      const long = "bold italic underline on bright_blue under red yelow";
      await open({ spec: `y,${long}`, theme: `a: ${long}` }, NARROW);
      for (const id of ["#spec", "#theme"]) {
        const [editor, faults] = [
          await page.locator(id).boundingBox(),
          await page.locator(`${id}-faults`).boundingBox(),
        ];
        expect(faults.y - editor.y - editor.height, id).to.be.within(0, 10);
        const hidden = await page.$eval(`${id}-faults`, (box) => [
          box.scrollWidth - box.clientWidth,
          box.scrollHeight - box.clientHeight,
        ]);
        expect(hidden, id).to.deep.equal([0, 0]);
      }
    });

    it("takes away the offer to copy the call", async () => {
      await open();
      for (const [typed, isOffered] of [
        ["y,yelow", false],
        ["y", false],
        ["y,g", true],
      ]) {
        await page.fill("#spec", typed);
        expect(await page.isVisible("#copy"), typed).to.equal(isOffered);
      }
    });

    for (const [screen, options] of Object.entries({
      wide: {},
      narrow: { viewport: { width: 360, height: 1500 } },
      "narrow and scrolled": NARROW,
    })) {
      it(`leaves the controls in place when a click clears it, on a screen that is ${screen}`, async () => {
        await open({ spec: "yelow,rb" }, options);
        await choice("yellow").scrollIntoViewIfNeeded();
        const before = await choice("yellow").boundingBox();
        await choice("yellow").click();
        expect(await text("#spec-faults")).to.equal("");
        expect(await choice("yellow").boundingBox()).to.deep.equal(before);
      });
    }
  });

  describe("a hint", () => {
    const CASES = {
      spec: [
        ["y,yelow b", "y,yellow b"],
        ["y, bold on yelow", "y, bold on yellow"],
        ["y,on_yelow", "y,on_yellow"],
        ["RB,y", "rb,y"],
        ["y,ow", "y,__ow"],
        ["bright red bold,y", "bright_red bold,y"],
        ["light-dark(blu, red),y", "light-dark(blue, red),y"],
        ["y,", "y,_"],
        [",y", "_,y"],
        ["red blue,y", "red on_blue,y"],
        ["red blue on white,y", "on white red on_blue,y"],
        ["yelow,blod", "yellow,blod"],
      ],
      theme: [
        ["# mine\na: bold yelow # loud\n", "# mine\na: bold yellow # loud\n"],
        ['line: "東京 {msg|uper} {level}"', 'line: "東京 {msg|upper} {level}"'],
        ["brand: red\nb: $brnad bold", "brand: red\nb: $brand bold"],
        ['line: "{msg} {n:03}"', 'line: "{msg} {n|digits(3)}"'],
        ["a: [255, 0, 0]", 'a: "rgb(255, 0, 0)"'],
        ['r: { $table: "{msg}", border: roundd }', 'r: { $table: "{msg}", border: rounded }'],
        ['r:\n  $table: "{msg}"\n  srot: msg', 'r:\n  $table: "{msg}"\n  sort: msg'],
        ['line: "{a|fixed(1,2)} {b}"', 'line: "{a|fixed(1)} {b}"'],
        [`line: "{a|time('YYYY-MM-DD')}"`, `line: "{a|time('%Y-%m-%d')}"`],
        ['line: "{a:bold|upper} x"', 'line: "{a|upper:bold} x"'],
        ['line: "{a|upper(1)} {b}"', 'line: "{a|upper} {b}"'],
        ["ok: All up to date", `ok: "{'All up to date'}"`],
        ["$light: { a: yelow }", "$light: { a: yellow }"],
        ["a: yelow\nb: blod", "a: yellow\nb: blod"],
      ],
    };
    for (const [id, cases] of Object.entries(CASES)) {
      for (const [typed, expected] of cases) {
        it(`is a button that mends the ${id} ${JSON.stringify(typed)}, and can be undone`, async () => {
          await open();
          await page.fill(`#${id}`, typed);
          await page.getByRole("button", { name: "Did you mean" }).first().click({ timeout: 10_000 });
          expect(await page.inputValue(`#${id}`)).to.equal(expected);
          await press("Control+z");
          expect(await page.inputValue(`#${id}`)).to.equal(typed);
        });
      }
    }

    it("keeps what was typed after it first showed", async () => {
      await open({ theme: "a: yelow" });
      await page.fill("#theme", "a: yelow\nb: red");
      await page.getByRole("button", { name: "Did you mean yellow?" }).click();
      expect(await page.inputValue("#theme")).to.equal("a: yellow\nb: red");
    });
  });

  describe("a click", () => {
    for (const [typed, index, name, expected] of [
      ["#ff8800 bold,rb,yelow", 2, "yellow", "#ff8800 bold,rb,yellow"],
      ["#ff8800 bold,rb,yelow", 1, "green", "#ff8800 bold,green bold,yelow"],
      [
        "rgb(1, 2, 3), light-dark(rgb(1,2,3), red), y",
        2,
        "bold",
        "rgb(1, 2, 3), light-dark(rgb(1,2,3), red), yellow bold",
      ],
      ["rgb(1,rb,y", 1, "italic", "rgb(1,red bold italic,y"],
      ["yelow bold on rgb(0, 0, 255),y,y", 0, "red", "yelow bold on rgb(0, 0, 255) red,y,y"],
      ["rb blod,y,y", 0, "green", "bold blod green,y,y"],
      ["red blue,y,y", 0, "bold", "red blue bold,y,y"],
      ["red blue,y,y", 0, "green", "green,y,y"],
      ["red on,y,y", 0, "bold", "red bold on,y,y"],
      ["g,yelow,y", 0, "yellow", "yellow,yelow,y"],
      ["y", 2, "208", "y,_,208"],
      ["y,r,g", 1, "none", "y,_,g"],
      ["rb,y,y", 0, "bold", "red,y,y"],
    ]) {
      it(`on ${name} changes only item ${index + 1} of ${typed}, and can be undone`, async () => {
        await open({ values: "a\nb\nc" });
        await page.fill("#spec", typed);
        await page.locator("#items input").nth(index).click();
        await choice(name).click();
        expect(await spec()).to.equal(expected);
        await press("Control+z");
        expect(await spec()).to.equal(typed);
      });
    }

    for (const [typed, name, expected] of [
      ["y,rB", "bold", "y,rb"],
      ["y,rB", "italic", "y,rB italic"],
      ["y,gZow", "bold", "y,gZow bold"],
      ["y;rb", "bold", "y;rb bold"],
      ["y,bold yelow", "yellow", "y,bold yellow"],
      ["y,red on yelow", "yellow", "y,red on yellow"],
      ["y,bright red", "bright_red", "y,bright_red"],
      ["yelow,red blod", "bold", "yelow,red bold"],
    ]) {
      it(`on ${name} goes to the faulty item of ${typed}, and loses nothing that was typed`, async () => {
        await open();
        await page.fill("#spec", typed);
        await choice(name).click();
        expect(await spec()).to.equal(expected);
      });
    }

    it("adds an item with its value, and removes one with its value", async () => {
      await open();
      const state = async () => [await spec(), await text("#spec-result .dark")];
      await page.getByRole("button", { name: "Add an item" }).click();
      await choice("green").click();
      expect(await state()).to.deep.equal(["y,rb,green", "Name: Ann value 3"]);
      await choice("Remove item 1").click();
      await choice("bold").click();
      expect(await state()).to.deep.equal(["rb,green bold", "Ann value 3"]);
      await choice("Remove item 2").click();
      expect(await state()).to.deep.equal(["rb", "Ann"]);
      expect(await choice("Remove item 1").isVisible()).to.equal(false);
    });

    for (const typed of ["256", "2089", "-1", "1.5", "1e"]) {
      it(`refuses the palette number ${typed} with a message, and keeps the colour`, async () => {
        await open();
        await page.locator("#index").pressSequentially(typed);
        expect([await spec(), await text("#index-fault")]).to.deep.equal([
          "y,rb",
          "A palette colour is a whole number from 0 to 255.",
        ]);
        await press("Control+a", "7");
        expect([await spec(), await text("#index-fault")]).to.deep.equal(["7,rb", ""]);
      });
    }

    it("sets each place's colour from the names, the palette, a number or the RGB picker", async () => {
      await open();
      await choice("RGB").fill("#ff8800");
      await choice("Background").check();
      await choice("17").check();
      expect(await page.inputValue("#index")).to.equal("17");
      expect(await choice("RGB").inputValue()).to.equal("#00005f");
      await choice("Underline").check();
      await page.locator("#index").pressSequentially("208");
      expect(await spec()).to.equal("#ff8800 under_208 on_17,rb");
      await page.click("#undo");
      expect(await spec()).to.equal("#ff8800 on_17,rb");
    });

    it("leaves the controls in place when the call above them grows by a line", async () => {
      await open({ values: "a", spec: "r" }, { viewport: { width: 360, height: 1800 } });
      const before = await choice("dashed_underline").boundingBox();
      await choice("dashed_underline").click();
      expect((await choice("dashed_underline").boundingBox()).y).to.be.closeTo(before.y, 1);
    });

    it("keeps one shape of underline and one speed of blinking, and the text blinks", async () => {
      await open();
      for (const name of ["underscore", "rapid_blink", "bold", "double_underline", "curly_underline", "blink"])
        await choice(name).check();
      const ticked = await page.$$eval("#styles :checked", (inputs) => inputs.map(({ value }) => value));
      expect(ticked).to.deep.equal(["bold", "blink", "curly_underline"]);
      await page.waitForFunction(
        () => getComputedStyle(document.querySelector("#spec-result .dark span")).color === "rgba(0, 0, 0, 0)",
      );
    });
  });

  it("builds a spec by keyboard alone, and copies the call", async () => {
    await open({}, { permissions: ["clipboard-read", "clipboard-write"] });
    await page.focus("#copy");
    await press(
      "Tab",
      "ArrowDown",
      "Tab",
      "Tab",
      "Tab",
      "Tab",
      "ArrowRight",
      "Shift+Tab",
      "ArrowRight",
      "Tab",
      "ArrowRight",
    );
    await press("Tab", "Tab", "Tab", "Tab", "Space");
    expect(await spec()).to.equal("y,green on_black");
    await page.press("#copy", "Enter");
    await page.getByText("Copied").waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).to.equal(
      'import { Col } from "colfmt";\n\nconsole.log(Col("Name: ", "Ann").fmt("y,green on_black"));',
    );
    await page.fill("#spec", "y,g");
    expect(await text("#copy")).to.equal("Copy");
  });

  it("undoes and redoes typing and an example, and puts the caret at the change", async () => {
    await open({ theme: "a: red\nb: blue" });
    await page.focus("#theme");
    await press("Control+Home", "End");
    await page.keyboard.type(" bold");
    await page.getByRole("button", { name: "A table" }).click();
    await page.click("#undo");
    expect(await page.inputValue("#theme")).to.equal("a: red bold\nb: blue");
    await page.focus("#theme");
    await press("Control+z", "Control+z", "Control+Shift+Z");
    await page.keyboard.type("!");
    expect(await page.inputValue("#theme")).to.equal("a: red bold!\nb: blue");
    expect(await page.isDisabled("#redo")).to.equal(true);
  });

  it("undoes quick typing in two fields as two steps", async () => {
    await open();
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.fill("#spec", "g");
    await page.fill("#values", "x");
    await press("Control+z");
    expect([await spec(), await page.inputValue("#values")]).to.deep.equal(["g", "Name: \nAnn"]);
  });

  it("shows the format that the user chooses, also after a reload", async () => {
    await open({ theme: 'line: "{msg}"\nmy row: "{level}!"', records: '{"level":30,"msg":"up"}' });
    await page.selectOption("#line", "my row");
    await page.selectOption("#table", "my row");
    await page.reload();
    expect([await text("#theme-result .dark"), await text("#table-result .dark")]).to.deep.equal([
      "info!",
      "level\n  30!",
    ]);
    for (const id of ["#theme-result-call", "#table-result-call"])
      expect(await text(id)).to.include("--format 'my row'");
  });

  describe("another file format", () => {
    const YAML = "# mine\nlog: { error: blue } # calm\nline: '{time:$time} {msg}'\n";
    const inSyntax = async (syntax) => {
      await page.selectOption("#syntax", syntax);
      expect(await text("#theme-faults")).to.equal("");
      return page.inputValue("#theme");
    };

    it("rewrites the theme, and gives back the text as it was if it was not edited", async () => {
      await open({ theme: YAML });
      expect(JSON.parse(await inSyntax("json"))).to.deep.equal({ log: { error: "blue" }, line: "{time:$time} {msg}" });
      expect(await inSyntax("toml")).to.include('[log]\nerror = "blue"');
      expect(await inSyntax("yaml")).to.equal(YAML);
    });

    it("rewrites JSON that was edited as YAML", async () => {
      await open({ theme: YAML });
      await inSyntax("json");
      await page.fill("#theme", '{ "a": "red" }');
      expect(await inSyntax("yaml")).to.equal("a: red\n");
      expect(await inSyntax("json")).to.equal('{ "a": "red" }');
    });

    for (const [syntax, pasted] of Object.entries({ json: '{"a":"red"}', toml: 'a = "red" # mine' })) {
      it(`leaves text that was pasted as ${syntax}`, async () => {
        await open({ theme: pasted });
        expect(await inSyntax(syntax)).to.equal(pasted);
      });
    }
  });

  it("keeps a pasted log when an example is chosen, and offers the example's records", async () => {
    const log = '{"level":30,"msg":"mine"}';
    await open();
    await page.getByRole("button", { name: "A table" }).click();
    expect(await page.inputValue("#records")).to.include("search");
    expect(await page.isVisible("#example-records")).to.equal(false);
    await page.fill("#records", log);
    await page.getByRole("button", { name: "Several loggers" }).click();
    expect([await page.inputValue("#records"), await text("#theme-result .dark")]).to.deep.equal([
      log,
      "  INFO   mine",
    ]);
    await page.click("#example-records");
    expect(await page.inputValue("#records")).to.include("from pino");
  });

  it("shows a theme that uses $time, and warns that an app would refuse it", async () => {
    await open({ theme: 'line: "{time|time:$time} {msg}"\ntable: "{time|time:$time}"' });
    expect(await page.locator(".stale").count()).to.equal(0);
    expect(await text("#theme-result .dark")).to.include("14:03:09.017 low disk");
    expect(await text("#table-result .dark")).to.include("14:03:09.017");
    expect(await text("#check-result .dark")).to.include("2 line formats");
    expect(await text("#theme-warnings")).to.include("Here only colfmt log knows it");
  });

  describe("the table", () => {
    const records = "name,team,cpu\nweb,a,1234.5\ndb,b,91\nmail,a,7\ncache,b,12\n";
    const lines = async () => (await text("#table-result .dark")).split("\n");

    it("says its width, which can be changed", async () => {
      await open({ theme: "", records: '{"a":"one two three four five six seven"}' });
      expect([await text("#width-shown"), await lines()]).to.deep.equal([
        "80 columns",
        ["a", "one two three four five six seven"],
      ]);
      await page.press("#width", "Home");
      expect([await text("#width-shown"), await lines()]).to.deep.equal([
        "20 columns",
        ["a", "one two three four", "five six seven"],
      ]);
    });

    it("is filtered, sorted and grouped by its fields", async () => {
      await open({ theme: "", records });
      for (const [name, value] of Object.entries({ Columns: "name,cpu", Where: "cpu=10+", Sort: "cpu", Group: "team" }))
        await choice(name).fill(value);
      expect((await lines()).join("/")).to.equal("name      cpu/b/cache      12/db         91//a/web    1234.5");
    });

    it("follows the ASCII switch and the locale, also after a reload", async () => {
      await open({ theme: 'table: "{cpu|number} {cpu|divide(2000)|bar(2)}"', records });
      expect((await lines())[1]).to.equal("1,234.5   █░");
      await choice("ASCII only").check();
      await page.fill("#locale", "de");
      await page.reload();
      expect((await lines())[1]).to.equal("1.234,5   #-");
    });

    it("shows a theme's report, with its groups and its footer", async () => {
      await open();
      await page.getByRole("button", { name: "A report" }).click();
      await choice("ASCII only").check();
      const rows = (await lines()).filter((line) => !line.startsWith("+"));
      expect(rows.map((line) => line.replace(/[ |]+/g, " ").trim())).to.deep.equal([
        "row level message rule",
        "src/app.js (2)",
        "88 error confg is not defined no-undef",
        "1,204 warn port is never used no-unused-vars",
        "src/db.js (1)",
        "31 warn Unexpected console statement no-console",
        "3 problems",
      ]);
    });

    it("follows a theme's sections and its locale, in every file format", async () => {
      const theme = `$locale: de\ntable: "{cpu|number}"\n$light: { table: "L {cpu|number}" }\n$ascii: { table: "{name}" }`;
      await open({ theme, records });
      const firstRows = () =>
        page.$$eval("#table-result pre", (all) => all.map((pre) => pre.textContent.split("\n")[1]));
      for (const syntax of ["json", "toml", "yaml"]) {
        await page.selectOption("#syntax", syntax);
        await choice("ASCII only").uncheck();
        expect(await firstRows(), syntax).to.deep.equal(["L  1.234,5", "1.234,5"]);
        await choice("ASCII only").check();
        expect(await firstRows(), syntax).to.deep.equal(["web", "web"]);
      }
    });

    it("sorts all the rows of a long log, and says that it shows only the first", async () => {
      const long = Array.from({ length: 600 }, (_, n) => `{"msg":${n}}`).join("\n");
      await open({ records: long, sort: "-msg" });
      expect((await lines()).slice(0, 2)).to.deep.equal(["msg", "599"]);
      for (const id of ["#theme-result", "#table-result"]) {
        expect((await text(`${id} .dark`)).split("\n")).to.have.length(500);
        expect(await text(`${id}-notes`)).to.equal("Only the first 500 lines show here.");
      }
    });
  });

  describe("its address", () => {
    it("keeps the state", async () => {
      await open();
      await choice("italic").click();
      await page.fill("#theme", 'line: "{msg}!"');
      await page.reload();
      expect(await spec()).to.equal("yellow italic,rb");
      expect(await text("#theme-result .dark")).to.include("low disk!");
    });

    it("can be replaced by another link in the same tab", async () => {
      await open({ values: "x", spec: "r" });
      await page.goto(page.url().replace(/#.*/, "#spec=g,b"));
      await page.getByText('"Ann" is blue').waitFor({ timeout: 10_000 });
    });

    it("catches up when the browser has refused a change", async () => {
      await open();
      await page.evaluate(() => (history.replaceState = () => delete history.replaceState));
      await page.fill("#spec", "g,b");
      await page.waitForURL(/#spec=g%2Cb$/);
    });

    it("opens links from version 0.1, which leave out what was not changed", async () => {
      await open("level=2&spec=%23ff8800%2Cgu&values=a+%0Ab&theme=row%3A+%22%7Blevel%7D+%7Bport%7D%22");
      expect(await text("#spec-result .dark")).to.equal("a b");
      expect(await colorOf("#spec-result .dark span")).to.equal("rgb(255, 135, 0)");
      expect(await text("#theme-result .dark")).to.equal("info 8080\nwarn \nerror ");
      await open({ records: '{"time":"2026-03-04T01:02:03","level":"warn","msg":"hi","a":1}' });
      expect(await text("#theme-result .dark")).to.equal("01:02:03.000 WARN  hi a=1");
    });

    for (const [id, piece] of Object.entries({
      records: '{"level":30,"msg":"up"}\n',
      theme: `# ${"a comment ".repeat(10)}\n`,
      values: `${"a value ".repeat(10)}\n`,
      spec: "a word ",
    })) {
      it(`says that 1.2 MB of ${id} is too large to share, and keeps it over a reload`, async () => {
        const pasted = piece.repeat(1_200_000 / piece.length);
        await open({ level: "2" });
        // Setting the value stands for a paste.
        await page.$eval(
          `#${id}`,
          (field, value) => Object.assign(field, { value }).dispatchEvent(new Event("input")),
          pasted,
        );
        await page.reload();
        expect(await text("#notice")).to.include(`too large to share. A link leaves out the ${id}`);
        expect((await page.inputValue(`#${id}`)) === pasted, "the text is kept").to.equal(true);
        await open(new URL(page.url()).hash.slice(1));
        expect(await text("#notice")).to.include(`came without the ${id}`);
        expect([await page.inputValue(`#${id}`), await page.inputValue("#level")]).to.deep.equal(["", "2"]);
      });
    }

    it("holds only text", async () => {
      const markup = "</textarea><img src=x>";
      const records = JSON.stringify({ msg: `\x1b]8;;https://a.example/\x07${markup}` });
      const theme = `"${markup}": "${markup}{msg}"`;
      await open({ level: markup, syntax: markup, line: markup, spec: markup, values: markup, theme, records });
      expect(await text("#theme-result .dark")).to.equal(markup + markup);
      expect(await text("#spec-faults")).to.include(markup);
      expect(await page.locator("img, a").count()).to.equal(0);
    });
  });

  it("fits a narrow screen", async () => {
    const long = "w".repeat(200);
    await open({ values: long, spec: "r", theme: `${long}: "{msg}"` }, { viewport: { width: 320, height: 640 } });
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).to.be.at.most(0);
  });

  it("logs a chain with its text, in the console", async () => {
    await open();
    const contents = 'import { Col } from "colfmt"; console.log(Col("disk full").red);';
    const [{ text: script }] = buildSync({
      stdin: { contents, resolveDir: ROOT },
      bundle: true,
      write: false,
    }).outputFiles;
    // DevTools draws an object from this preview.
    const devTools = await page.context().newCDPSession(page);
    await devTools.send("Runtime.enable");
    const [[{ args }]] = await Promise.all([once(devTools, "Runtime.consoleAPICalled"), page.evaluate(script)]);
    expect(args[0].preview.properties.map(({ value }) => value)).to.include("disk full");
  });
});
