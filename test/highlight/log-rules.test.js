import { expect } from "chai";
import { createCol } from "colfmt";
import { highlighter, logRules } from "colfmt/highlight";
import { defineTheme } from "colfmt/theme";
import { colfmt, folderWith } from "../support/command.js";
import { errorOf } from "../support/errors.js";
import { runs } from "../support/screen.js";

const col = createCol({ level: 3 });
const NAMES = logRules().map(({ name }) => name);

/** The line with each styled stretch as `name‹text›`. */
async function labelled(line) {
  const byIndex = Object.fromEntries(NAMES.map((name, index) => [name, String(100 + index)]));
  const shown = await runs(highlighter(logRules(byIndex), { col })(line));
  return shown.map(([text, style]) => (style ? `${NAMES[style - 100]}‹${text}›` : text)).join("");
}

const LINES = {
  syslog:
    "time‹Dec  2 03:04:05› web1 sshd[number‹812›]: error‹error›: bad key from address‹192.0.2.7› port number‹52144› ssh2",
  nginx:
    'address‹2001:db8::1› - - [time‹22/Dec/2026:03:04:05 +0000›] quoted‹"GET ›path‹/a/b.css›quoted‹ HTTP/1.1"› number‹200› quoted‹"›url‹https://example.com/?q=1›quoted‹"›',
  logfmt:
    'key‹ts›=time‹2026-12-22T03:04:05.123Z› key‹level›=warn‹warn› key‹msg›=quoted‹"no \\"info\\" here"› key‹took›=number‹1.5ms› key‹id›=uuid‹123e4567-e89b-12d3-a456-426614174000›',
  "JSON lines":
    '{key‹"level"›:quoted‹"›info‹info›quoted‹"›,key‹"n"›:number‹3›,key‹"to"›:quoted‹"›address‹ops@example.com›quoted‹"›}',
  "an app's":
    "time‹12:00:01› debug‹DEBUG› it's v1.2.3 in path‹src/main.ts›, not quoted‹'x'› or std::vector (url‹http://a.example/b›).",
};

describe("logRules", () => {
  for (const [kind, expected] of Object.entries(LINES)) {
    it(`read ${kind} line`, async () =>
      expect(await labelled(expected.replace(/(?:\b|(?<=›))(?:[a-z]+)‹|›/g, ""))).to.equal(expected));
  }

  it("can be read on light and dark backgrounds", async () => {
    const theme = JSON.stringify(Object.fromEntries(logRules().map(({ name, style }) => [name, style])));
    const { stdout } = await colfmt(["check", "--contrast", "--json", "a.json"], {
      cwd: folderWith({ "a.json": theme }),
    });
    expect(stdout).to.equal("[]\n");
  });

  it("take a theme, whatever else it holds", async () => {
    const theme = defineTheme({ error: "wbor", number: false, field: "y,r" });
    expect(await runs(highlighter(logRules(theme), { col })("ERROR 1"))).to.deep.equal([
      ["ERROR", "white bold on_red"],
      [" 1", ""],
    ]);
  });

  it("refuse a mistyped name or spec", () => {
    expect(errorOf(() => logRules({ eror: "r" })).hint).to.equal("error");
    errorOf(() => logRules({ error: "r,g" }), "arity");
  });

  it("are what colfmt highlight uses with no pattern, restyled by --theme", async () => {
    const cwd = folderWith({ "app.log": "ERROR WARN\n", "a.yaml": "log: { error: b }" });
    const { stdout } = await colfmt(["highlight", "app.log", "--theme", "a.yaml"], { cwd, env: { FORCE_COLOR: "2" } });
    expect(await runs(stdout)).to.deep.equal([
      ["ERROR", "blue"],
      [" ", ""],
      ["WARN", "166 bold"],
    ]);
  });
});
