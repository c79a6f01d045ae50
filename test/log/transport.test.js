// The transport as a stream in this process. real.test.js runs it in pino's worker.
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect } from "chai";
import transport from "colfmt/log";
import pino from "pino";
import { folderWith } from "../support/command.js";
import { runs } from "../support/screen.js";

const newFile = () => join(folderWith(), "out.log");

async function logged(config, options, act) {
  const destination = newFile();
  const stream = transport({ format: "{level|upper:$level} {msg} {...}", destination, ...options });
  act(pino({ timestamp: false, ...config }, stream), stream);
  await once(stream.end(), "finish");
  return readFileSync(destination, "utf8");
}

/** The error for some options. The transport also writes it to stderr, which is kept from the test's report. */
function refusalOf(options) {
  const fs = process.getBuiltinModule("node:fs");
  const { writeSync } = fs;
  let reported = "";
  fs.writeSync = (_descriptor, bytes) => ((reported += Buffer.from(bytes)), bytes.length);
  try {
    transport(options);
  } catch ({ message }) {
    expect(reported).to.equal(`colfmt/log: ${message}\n`);
    return message;
  } finally {
    fs.writeSync = writeSync;
  }
  return expect.fail("The options were accepted");
}

describe("the pino transport, as a stream,", () => {
  it("follows the logger's message key, unless keys names another", async () => {
    const act = (logger) => logger.info({ note: "b" }, "a");
    expect(await logged({ messageKey: "text" }, {}, act)).to.equal("INFO a note=b\n");
    expect(await logged({ messageKey: "text" }, { keys: { msg: "note" } }, act)).to.equal("INFO b text=a\n");
  });

  it("follows levels that replace pino's, and that count downward", async () => {
    const config = { customLevels: { error: 10, info: 30 }, useOnlyCustomLevels: true, levelComparison: "DESC" };
    const act = (logger) => (logger.error("a"), logger.info("b"));
    expect(await logged(config, {}, act)).to.equal("ERROR a\nINFO b\n");
    expect(await logged(config, { level: "warn" }, act)).to.equal("ERROR a\n");
  });

  it("tells the user's levels from those that pino adds to the options", async () => {
    const levels = { audit: 70, 35: "note", alarm: "warn" };
    const act = (_logger, stream) => stream.write('{"level":70}\n{"level":35}\n{"level":"alarm"}\nend');
    expect(await logged({}, { levels, format: "{level}" }, act)).to.equal("audit\nnote\nwarn\nend");
  });

  it("gives a custom level the colour of the level that it ranks with", async () => {
    const config = { level: "low", customLevels: { low: 5, note: 45, audit: 70 } };
    const theme = join(folderWith({ "a.yaml": "level: { trace: blue, warn: cyan, fatal: green }" }), "a.yaml");
    const act = (logger) => (logger.low("a"), logger.note("a"), logger.audit("a"));
    const output = await logged(config, { colorize: true, theme, format: "{level:$level}" }, act);
    expect((await Promise.all(output.trim().split("\n").map(runs))).flat()).to.deep.equal([
      ["low", "blue"],
      ["note", "cyan"],
      ["audit", "green"],
    ]);
  });

  it("passes over an option that is undefined, and those that pino adds", async () =>
    expect(await logged({}, { ignore: undefined, dedupe: true }, (logger) => logger.info("a"))).to.equal("INFO a\n"));

  it("leaves a descriptor open", async () => {
    const file = newFile();
    const destination = openSync(file, "w");
    await once(transport({ destination }).end('{"msg":"a"}\n'), "finish");
    closeSync(destination);
    expect(readFileSync(file, "utf8")).to.equal("a\n");
  });

  it("says what to write for every other option of pino-pretty", () => {
    const types = readFileSync(createRequire(import.meta.url).resolve("pino-pretty/index.d.ts"), "utf8");
    const declared = types.slice(types.indexOf("interface PrettyOptions")).match(/(?<=^ {4})\w+(?=\?:)/gm);
    const names = declared.filter((name) => !["destination", "colorize"].includes(name));
    expect(names).to.include.members(["hideObject", "useOnlyCustomProps"]);
    const message = refusalOf(Object.fromEntries(names.map((name) => [name, true])));
    for (const name of names) expect(message).to.match(new RegExp(`^ +${name}: (?:Write|Remove)`, "m"));
    for (const [, format] of message.matchAll(/"(\{[^"]+)"/g)) transport({ format });
  });

  const FAULTS = [
    [{ destination: process.stdout }, "destination must be a path or a file descriptor"],
    [{ destination: -1 }, "destination must be a path or a file descriptor"],
    [{ destination: join("no such folder", "a.log") }, "Cannot write no such folder"],
    [{ colorize: "yes" }, "colorize must be true or false"],
    [{ colorise: true }, "Did you mean colorize?"],
    [{ level: "loud" }, "level must be one of"],
  ];
  for (const [options, says] of FAULTS) it(`says: ${says}`, () => expect(refusalOf(options)).to.include(says));
});
