// What a user sees: text written to a real terminal emulator, read back from its cells.
import unicode11 from "@xterm/addon-unicode11";
import xterm from "@xterm/headless";
import { expect } from "chai";

const NAMES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
const UNDERLINES = ["", "underline", "double_underline", "curly_underline", "dotted_underline", "dashed_underline"];
const SIXTEEN_COLOR_MODE = 0x1000000;

function colorName(isRgb, mode, value) {
  if (mode === 0) return "";
  if (isRgb) return `#${value.toString(16).padStart(6, "0")}`;
  if (mode !== SIXTEEN_COLOR_MODE) return String(value);
  return value < 8 ? NAMES[value] : `bright_${NAMES[value - 8]}`;
}

function describeCell(cell, links) {
  const background = colorName(cell.isBgRGB(), cell.getBgColorMode(), cell.getBgColor());
  const linkId = cell.hasExtendedAttrs() && cell.extended.urlId;
  const words = [
    colorName(cell.isFgRGB(), cell.getFgColorMode(), cell.getFgColor()),
    cell.isBold() && "bold",
    cell.isDim() && "dark",
    cell.isItalic() && "italic",
    // The emulator underlines every link.
    !linkId && cell.isUnderline() && UNDERLINES[cell.getUnderlineStyle()],
    cell.isBlink() && "blink",
    cell.isInverse() && "negative",
    cell.isInvisible() && "concealed",
    cell.isStrikethrough() && "strikethrough",
    cell.isOverline() && "overline",
    background && `on_${background}`,
    linkId && `<${links.getLinkData(linkId).uri}>`,
  ];
  return words.filter(Boolean).join(" ");
}

async function terminalAfter(text, columns) {
  const terminal = new xterm.Terminal({
    cols: columns,
    rows: 60,
    convertEol: true,
    allowProposedApi: true,
    logLevel: "off",
  });
  terminal.loadAddon(new unicode11.Unicode11Addon());
  terminal.unicode.activeVersion = "11";
  // After input the emulator writes at once. Else it waits for a timer, which takes longer than most tests do.
  terminal.input("");
  await new Promise((done) => terminal.write(text, done));
  return terminal;
}

/** How many cells of the first row have a background, written or only erased. */
export async function paintedCells(text, { columns = 200 } = {}) {
  const terminal = await terminalAfter(text, columns);
  const line = terminal.buffer.active.getLine(0);
  const painted = Array.from({ length: columns }, (_, column) => !line.getCell(column).isBgDefault());
  terminal.dispose();
  return painted.filter(Boolean).length;
}

/** Each row as its written cells, `{ text, style, column }`, and where the cursor ends. */
export async function show(text, { columns = 200 } = {}) {
  const terminal = await terminalAfter(text, columns);
  const buffer = terminal.buffer.active;
  const rows = [];
  const lines = [];
  for (let y = 0; y < buffer.length; y++) {
    const line = buffer.getLine(y);
    const row = [];
    // To make a cell object for each of 12,000 mostly empty cells would take most of a test's time.
    const length = line._line.getTrimmedLength();
    for (let column = 0; column < length; column++) {
      const cell = line.getCell(column);
      if (cell.getChars())
        row.push({ text: cell.getChars(), style: describeCell(cell, terminal._core._oscLinkService), column });
    }
    rows.push(row);
    lines.push(line.translateToString(true));
  }
  const height = rows.findLastIndex((row) => row.length > 0) + 1;
  const cursor = { line: buffer.cursorY + 1, column: buffer.cursorX + 1 };
  terminal.dispose();
  return { rows: rows.slice(0, height), lines: lines.slice(0, height), cursor };
}

/** Every character on the screen as `[text, style]`. Fails if the text leaves a style or a link on. */
export async function cells(text) {
  const all = (await show(`${text}¶`)).rows.flat().map((cell) => [cell.text, cell.style]);
  expect(all.pop(), "what comes after the text").to.deep.equal(["¶", ""]);
  return all;
}

/** As `cells`, with neighbours of one style joined. */
export async function runs(text) {
  const joined = [];
  for (const [character, style] of await cells(text)) {
    if (joined.at(-1)?.[1] === style) joined.at(-1)[0] += character;
    else joined.push([character, style]);
  }
  return joined;
}

/** Fails unless each line, shown alone, looks as it does in the whole. */
export async function expectLinesStandAlone(text) {
  const apart = await Promise.all(text.split(/\r?\n/).map(cells));
  expect(apart.flat()).to.deep.equal(await cells(text));
}

/** The text of each row. */
export async function linesOf(text) {
  return (await show(text)).lines;
}
