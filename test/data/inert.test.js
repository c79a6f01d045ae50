import xterm from "@xterm/headless";
import { expect } from "chai";
import fc from "fast-check";
import { check, hostileText, joined } from "../support/arbitraries.js";
import { colfmt } from "../support/command.js";

const STYLE = "m".charCodeAt(0);
const LINK = 8;
const LF = 0x0a;

/** All that the emulator obeys in these bytes, but for line breaks and the styles and links that a value may have. */
async function obeyed(bytes) {
  const terminal = new xterm.Terminal({ allowProposedApi: true, logLevel: "off" });
  const parser = terminal._core._inputHandler._parser;
  const actions = [];
  // With no handlers of its own, the emulator hands every control to a fallback.
  const { _oscParser: osc, _dcsParser: dcs } = parser;
  parser._csiHandlers = parser._escHandlers = parser._executeHandlers = osc._handlers = dcs._handlers = {};
  parser.setCsiHandlerFallback((id) => id === STYLE || actions.push(`CSI ${id}`));
  parser.setOscHandlerFallback((id) => id === LINK || actions.push(`OSC ${id}`));
  parser.setExecuteHandlerFallback((code) => code === LF || actions.push(`control ${code}`));
  parser.setEscHandlerFallback((id) => id === "\\".charCodeAt(0) || actions.push(`ESC ${id}`));
  parser.setDcsHandlerFallback((id) => actions.push(`DCS ${id}`));
  await new Promise((done) => terminal.write(bytes, done));
  terminal.dispose();
  return actions;
}

const attack = fc.constantFrom(
  ...["\udcc2\udc9b2J", "\udcc2\udc9d52;c;aGk=\udcc2\udc9c", "\udcc2", "\udc9b", "\udc85", "\ud83d", "💛"],
  ...["\x1b[2J", "\x1b]0;title\x07", "\x9b1A", "\x1b7", "\b"],
);
const jsonString = joined([attack, attack, hostileText, fc.string({ unit: "binary", maxLength: 3 })], 4);

describe("any JSON string", () => {
  it("is tried on an emulator that reports what it obeys", async () => {
    expect(await obeyed(Buffer.from("\x9b2J\r\x1b[31m\x1b7\n"))).to.deep.equal(["CSI 74", "control 13", "ESC 55"]);
    expect(await obeyed(Buffer.from("\x1b]0;title\x07"))).to.include("OSC 0");
  });

  for (const args of [["table"], ["table", "--width", "30"], ["fields"], ["log"]]) {
    it(`stays text in colfmt ${args.join(" ")}, as a value or a key`, () =>
      check(
        fc.asyncProperty(jsonString, jsonString, async (text, key) => {
          const record = {
            msg: text,
            level: key,
            [key]: text,
            list: [text],
            group: { [key]: text },
            stack: `a\n${text}`,
          };
          const { bytes, status, stderr } = await colfmt([...args, "--color=always"], {
            input: `${JSON.stringify(record)}\n`,
          });
          expect(status, stderr).to.equal(0);
          expect(await obeyed(bytes)).to.deep.equal([]);
          expect(await obeyed(Buffer.from(stderr))).to.deep.equal([]);
        }),
        80,
      ));
  }
});
