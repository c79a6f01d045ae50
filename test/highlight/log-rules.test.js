import { expect } from "chai";
import { createCol, plain } from "colfmt";
import { highlighter, logRules } from "colfmt/highlight";
import { defineTheme } from "colfmt/theme";
import fc from "fast-check";
import { check } from "../support/arbitraries.js";
import { colfmt, folderWith } from "../support/command.js";
import { errorOf } from "../support/errors.js";
import { runs } from "../support/screen.js";

const col = createCol({ level: 3 });
const NAMES = logRules().map(({ name }) => name);

const FIRST_COLOR = 100;
const colorByRule = Object.fromEntries(NAMES.map((name, index) => [name, String(FIRST_COLOR + index)]));
const highlight = highlighter(logRules(colorByRule), { col });

/** The line as a terminal shows it, with each styled stretch as `name‹text›`. */
async function labelled(line) {
  const shown = await runs(highlight(line));
  return shown.map(([text, style]) => (style ? `${NAMES[style - FIRST_COLOR]}‹${text}›` : text)).join("");
}

const withoutLabels = (line) => line.replace(new RegExp(`(?:${NAMES.join("|")})‹|›`, "g"), "");

/** Each of these is one token of its rule. */
const TOKENS = {
  number: [
    "42",
    "-1.5",
    "1,234",
    "1,234,567.89",
    "1e-5",
    "6.02E+23",
    "0x1f",
    "250ms",
    "1h2m3.5s",
    "3GiB",
    "5MB/s",
    "99%",
  ],
  uuid: ["123e4567-e89b-12d3-a456-426614174000"],
  time: [
    "17/06/09 20:10:40",
    "03-17 16:13:38.811",
    "Sun Dec 04 04:47:44 2005",
    "Wed Dec 23 04:51:09 UTC 2026",
    "Wed, 23 Dec 2026 04:51:10 GMT",
    "Dec 23, 2026 4:51:09 AM",
    "12/23/2026, 4:51:10 AM",
    "23-Dec-2026 04:51:10.123",
    "2015-10-18 18:01:57,447",
    "2026-03-04 10:11:12.5 +0000 UTC",
    "2026-03-04T10:11Z",
    "20260304T101112Z",
    "2005-06-14-10.26.37.865134",
    "20171224-0:0:0:240",
    "2005.06.14",
    "07.26 21:49:53",
    "04:02",
  ],
  address: [
    "10.0.0.1",
    "10.0.0.1:80",
    "10.0.0.0/8",
    "::1",
    "::ffff:10.0.0.1",
    "0:0:0:0:0:0:0:0:2181",
    "FE80:0:0:0:0:0:0:1",
    "fe80::1%eth0",
    "2001:db8::/32",
    "[::1]:8080",
    "00:11:22:33:44:55",
    "00-1A-2B-3C-4D-5E",
    "192.0.2.7.dsl.example.net",
    "josé@example.com",
  ],
  path: [
    "/home/josé/données/a.txt",
    "/tmp/文件.txt",
    "données/a.txt",
    "../../a",
    "~/.config",
    "/tmp/report(1).pdf",
    "/app/[id]/page.tsx",
    "/search?level=error&page=2",
    "/Library/Application Support/App",
    "/var/log/2026-03-04/ERROR/10.0.0.1/a",
    "/disks/123e4567-e89b-12d3-a456-426614174000",
    "logs/10.0.0.1.log",
    "2026-03-04/a.log",
    "C:\\Program Files (x86)\\José\\a.exe",
    "D:/a/b",
    "\\\\server\\share",
  ],
  url: [
    "https://example.com/a_(b)",
    "https://ja.wikipedia.org/wiki/東京",
    "https://[::1]:80/a?b[]=1",
    "https://example.com/?level=error&by=ValueError",
    "hdfs://10.0.0.1:9000/a",
    "git+ssh://git@example.com/a.git",
    "jdbc:mysql://db/app",
    "file:/tmp/a",
  ],
  debug: ["DEBUG", "DBG", "FINEST"],
  info: ["INFO", "INF"],
  warn: ["WARNING", "WRN"],
  error: ["SEVERE", "FTL", "java.lang.IllegalStateException", "json.decoder.JSONDecodeError", "a.Outer$BadException"],
};

/** Tokens that depend on what stands around them. */
const IN_CONTEXT = [
  "from /address‹10.0.0.1:80› to db/address‹10.0.0.2:80›",
  "[peer/address‹0:0:0:0:0:0:0:0:2181›:Follower]",
  "L:/address‹10.0.0.1:80› - R:db.example.com/address‹10.0.0.2:443›",
  "v6(en0:address‹2001:db8:6000:8:c6b3:1ff:fecd:467f›)",
  "连接address‹10.0.0.1›失败，耗时number‹12›毫秒",
  "url‹https://example.com/a›，然后",
  "[a](url‹https://example.com/a_(b)›).",
  "path‹/etc/conf›:path‹/usr/a.jar›",
  'File quoted‹"›path‹/home/my files/a.py›quoted‹"›, line number‹3›',
  "at f (path‹/app/a.js›:number‹10›:number‹12›)",
  "key‹größe›=number‹1›,number‹2›",
  "at:time‹10:11:12› POST",
  "time‹081109 203615› number‹148›",
  "[core:error‹error›]",
  "error‹SEVERE›: x",
  "error‹error›[E0308]: x",
  "path‹src/a.ts›(number‹1›,number‹7›): error‹error› TS2322: x",
  'key‹"LogLevel"›:quoted‹"›error‹Error›quoted‹"›',
  'key‹"level"›: quoted‹"›info‹Information›quoted‹"›',
  "error‹fail›: App",
  "debug‹dbug›: App",
  "[main/warn‹WARN›] <info‹info›> | warn‹warn› |",
  "npm warn‹warn› old",
  "time‹04:30:31›, info‹Info› x",
  "error‹E0304› time‹10:11:12.123456› x",
  "time‹03-17 16:13:38.811›  number‹1702›  number‹2395› error‹E› Tag: x",
  "warn‹W›/Tag( number‹123›): x",
  'error‹Exception› in thread quoted‹"main"› error‹java.lang.OutOfMemoryError›',
  "error‹Caused by›: error‹java.io.IOException›: x",
  "error‹Traceback (most recent call last)›:",
  "error‹FAILED› test_add",
  "error‹Segmentation fault› (core dumped)",
  "error‹Caused by›: error‹app.Timeout›",
  "error‹ValueError›: x",
  "error‹Error› [ERR_MODULE_NOT_FOUND]: x",
  "warn‹DeprecationWarning›: x",
];

const UNMARKED = [
  "999.1.1.1",
  "1.2.3.4.5",
  "Chrome/120.0.0.0 version 1.2.3.4",
  "getty@tty1.service logo@2x.png",
  "at java.base/java.lang.Thread.run(",
  "at java.base/java.io.FileReader.<init>(",
  "at java.lang.Exception.<init>( at new NodeError (",
  "GetLastError() onError: ERROR_CODE",
  "std::error::Error Face::add",
  "META-INF app-2026-03-04.log",
  "node-69 blk_-6008 lambda$0 é1",
  "0000:00:1f.0 ff:15:7b:aa:12:13:14",
  "and/or </b> /* a == b",
  "an error, I think, and this is fine: more information: no",
];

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
    it(`read ${kind} line`, async () => expect(await labelled(withoutLabels(expected))).to.equal(expected));
  }

  for (const [name, tokens] of Object.entries(TOKENS)) {
    it(`mark each ${name} whole, and leave the punctuation around it`, async () => {
      for (const token of tokens) {
        const marked = `${name}‹${token}›`;
        const expected = `${marked}, (${marked}) [${marked}] 「${marked}」 ${marked}.`;
        expect(await labelled(withoutLabels(expected))).to.equal(expected);
      }
    });
  }

  for (const expected of [...IN_CONTEXT, ...UNMARKED]) {
    it(`show ${expected}`, async () => expect(await labelled(withoutLabels(expected))).to.equal(expected));
  }

  it("mark a level between tabs", () => {
    expect(highlight("a\twarn\tb")).to.equal(`a\t${col("warn").fmt(colorByRule.warn)}\tb`);
  });

  it("change nothing but styles", () => {
    const pieces = [...Object.values(TOKENS).flat(), ...UNMARKED, ..." \t\"'/\\:=\n", "\r\n", "\u0301", "🚀"];
    const logs = fc.array(fc.constantFrom(...pieces)).map((chosen) => chosen.join(""));
    return check(fc.property(logs, (log) => plain(highlight(log)) === log));
  });

  it("keep their names, their order and their shape", () => {
    expect(NAMES.join(" ")).to.equal("number quoted key path uuid time address url debug info warn error");
    for (const rule of logRules()) expect(rule).to.have.all.keys("name", "match", "style");
  });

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
