// Opens the playground for the tests, and reads its screens.
/* global getComputedStyle, document, NodeFilter */
import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { launchChromium } from "../support/browser.js";
import { ROOT } from "../support/command.js";

/** Gives a suite a function that opens the page on a state. A test fails if its page throws or uses the network. */
export function usePlayground() {
  let browser, address;
  const problems = [];

  before(async () => {
    const file = execFileSync(process.execPath, ["playground/build.js"], { cwd: ROOT, encoding: "utf8" });
    address = pathToFileURL(file.trim());
    browser = await launchChromium();
  });

  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(problems.splice(0)).to.deep.equal([]);
  });

  after(() => browser?.close());

  return async function open(state = {}, options = {}) {
    const page = await (await browser.newContext({ offline: true, ...options })).newPage();
    page.on("pageerror", ({ message }) => problems.push(message));
    page.on("request", (request) => request.url().startsWith("file:") || problems.push(request.url()));
    await page.goto(`${address}#${new URLSearchParams(state)}`);
    return page;
  };
}

/** Each character that a screen shows, with its row, its column by where the browser drew it, and its look. */
export function cellsOn(page, selector) {
  return page.$eval(selector, (screen) => {
    const { font, lineHeight, paddingLeft, paddingTop } = getComputedStyle(screen);
    const cellWidth = Object.assign(document.createElement("canvas").getContext("2d"), { font }).measureText("0").width;
    const { left, top } = screen.getBoundingClientRect();
    const cells = [];
    const walker = document.createTreeWalker(screen, NodeFilter.SHOW_TEXT);
    for (let node; (node = walker.nextNode());) {
      const look = getComputedStyle(node.parentElement.closest("span, pre"));
      for (const { segment: text, index } of new Intl.Segmenter().segment(node.data)) {
        if (text === "\n" || text === "\t") continue;
        const range = document.createRange();
        range.setStart(node, index);
        range.setEnd(node, index + text.length);
        const box = (node.parentElement.closest(".cell") ?? range).getBoundingClientRect();
        cells.push({
          text,
          row: Math.floor((box.top + box.height / 2 - top - parseFloat(paddingTop)) / parseFloat(lineHeight)),
          column: Math.abs(Math.round((box.left - left - parseFloat(paddingLeft)) / cellWidth)),
          color: look.color,
          background: look.backgroundColor.replace("rgba(0, 0, 0, 0)", getComputedStyle(screen).backgroundColor),
          isBold: look.fontWeight === "700",
          isItalic: look.fontStyle === "italic",
          isUnderlined: look.textDecorationLine.includes("underline"),
          isDim: look.opacity !== "1",
        });
      }
    }
    return cells;
  });
}
