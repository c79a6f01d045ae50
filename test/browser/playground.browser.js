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
  const chooseItem = (index) => page.locator("#items input").nth(index).check();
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
        await choice("green").scrollIntoViewIfNeeded();
        const before = await choice("green").boundingBox();
        await choice("green").click();
        expect(await text("#spec-faults")).to.equal("");
        expect(await choice("green").boundingBox()).to.deep.equal(before);
      });
    }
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
      ["yelow bold on rgb(0, 0, 255),y,y", 0, "red", "red bold on_#0000ff,y,y"],
      ["red blod,y,y", 0, "red", "red,y,y"],
      ["red blue,y,y", 0, "bold", "blue bold,y,y"],
      ["y", 2, "208", "y,_,208"],
      ["y,r,g", 1, "none", "y,_,g"],
      ["rb,y,y", 0, "bold", "red,y,y"],
    ]) {
      it(`on ${name} changes only item ${index + 1} of ${typed}, and can be undone`, async () => {
        await open({ values: "a\nb\nc" });
        await page.fill("#spec", typed);
        await chooseItem(index);
        await choice(name).click();
        expect(await spec()).to.equal(expected);
        await press("Control+z");
        expect(await spec()).to.equal(typed);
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
      await page.locator("#index").pressSequentially("2089");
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
    await press("Tab", "ArrowDown", "Tab", "Tab", "ArrowRight", "Shift+Tab", "ArrowRight", "Tab", "ArrowRight");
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
    expect(await text("#line-call")).to.include("--format 'my row'");
    expect(await text("#table-call")).to.include('theme["my row"]');
  });

  it("rewrites a theme in another file format, and leaves text that was pasted in that format", async () => {
    await open({ theme: "log:\n  error: blue" });
    await page.selectOption("#syntax", "toml");
    expect(await page.inputValue("#theme")).to.include('[log]\nerror = "blue"');
    await page.fill("#theme", '{"a":"red"}');
    await page.selectOption("#syntax", "json");
    await page.selectOption("#syntax", "yaml");
    expect([await page.inputValue("#theme"), await text("#theme-faults")]).to.deep.equal(['{"a":"red"}', ""]);
  });

  it("says what the results leave out", async () => {
    await open({ records: `a banner\n[1]\n${'{"msg":"x"}\n'.repeat(600)}` });
    expect(await text("#records-note")).to.equal(
      "The results show the first 500 lines. The table leaves out 2 lines that are not JSON objects.",
    );
    expect((await text("#theme-result .dark")).split("\n")).to.have.length(500);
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
