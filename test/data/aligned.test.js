import { expect } from "chai";
import { colfmt } from "../support/command.js";
import { itReads, readTable } from "../support/data.js";
import { runs } from "../support/screen.js";

const text = (...lines) => `${lines.join("\n")}\n`;

const PODS = text(
  "NAME    READY   RESTARTS     AGE",
  "web-1   1/1     0            2d",
  "web-2   1/1     3 (5h ago)   2d",
);

describe("aligned columns", () => {
  itReads([
    ["of kubectl hold spaces", PODS, "NAME¦READY¦RESTARTS¦AGE / web-1¦1/1¦0¦2d / web-2¦1/1¦3 (5h ago)¦2d"],
    [
      "of ps -l have a label that is narrower than its numbers",
      text("F S   PID ADDR SZ WCHAN  CMD", "4 S     1 - 15121 -      init", "1 S     2 -     0 kthrea kthreadd"),
      "F¦S¦PID¦ADDR¦SZ¦WCHAN¦CMD / 4¦S¦1¦-¦15121¦-¦init / 1¦S¦2¦-¦0¦kthrea¦kthreadd",
    ],
    [
      "keep a label whole where one cell's space lines up with its own",
      text("NAME   IMAGE ID    AGE", "web    abc         2d", "db     3 (5h ago)  1d", "job                9d"),
      "NAME¦IMAGE ID¦AGE / web¦abc¦2d / db¦3 (5h ago)¦1d / job¦¦9d",
    ],
    [
      "of lsblk -f are mostly empty",
      text("NAME  FSTYPE LABEL FSAVAIL MOUNTPOINTS", "zram0", "vda                  75.1G /"),
      "NAME¦FSTYPE¦LABEL¦FSAVAIL¦MOUNTPOINTS / zram0¦¦¦¦ / vda¦¦¦75.1G¦/",
    ],
    [
      "of docker hold commas, or nothing",
      text(
        "CONTAINER ID   STATUS       PORTS             NAMES",
        "4c01db0b339c   Up 2 hours   80/tcp, 443/tcp   web",
        "d7886598dbe2   Up 3 days                      job",
        "e7886598dbe3   Up 3 days    53/tcp, 53/udp    dns",
      ),
      "CONTAINER ID¦STATUS¦PORTS¦NAMES / 4c01db0b339c¦Up 2 hours¦80/tcp, 443/tcp¦web / d7886598dbe2¦Up 3 days¦¦job / e7886598dbe3¦Up 3 days¦53/tcp, 53/udp¦dns",
    ],
    [
      "of ps are pushed aside by large numbers",
      text(
        "USER       PID %CPU    VSZ   RSS TTY      STAT COMMAND",
        "ann        812 12.0 1186000000 412332 ?   Sl   chrome --type=gpu  --x",
        "ann       1290  3.1 2861592 113820 pts/0  S+   node a.js",
      ),
      "USER¦PID¦%CPU¦VSZ¦RSS¦TTY¦STAT¦COMMAND / ann¦812¦12.0¦1186000000¦412332¦?¦Sl¦chrome --type=gpu  --x / ann¦1290¦3.1¦2861592¦113820¦pts/0¦S+¦node a.js",
    ],
    [
      "of df end in a label of two words",
      text("Filesystem  Size Use% Mounted on", "/dev/vda    252G  24% /", "tmpfs        12G   0% /media/My Disk"),
      "Filesystem¦Size¦Use%¦Mounted on / /dev/vda¦252G¦24%¦/ / tmpfs¦12G¦0%¦/media/My Disk",
    ],
    [
      "of lsblk may be empty throughout",
      text("NAME   RM  SIZE TYPE MOUNTPOINTS", "vda     0  256G disk ", "└─vda1  0    1G part "),
      "NAME¦RM¦SIZE¦TYPE¦MOUNTPOINTS / vda¦0¦256G¦disk¦ / └─vda1¦0¦1G¦part¦",
    ],
    [
      "of free lack the first label",
      text("        total   used  shared", "Mem:     23Gi  626Mi    13Mi", "Swap:      0B     0B"),
      "¦total¦used¦shared / Mem:¦23Gi¦626Mi¦13Mi / Swap:¦0B¦0B¦",
    ],
    [
      "may hold wide characters",
      text("NAME    CITY   N", "日本語  東京   1", "ab      x y    2"),
      "NAME¦CITY¦N / 日本語¦東京¦1 / ab¦x y¦2",
    ],
    [
      "may follow comments",
      `# a comment\n${PODS}`,
      "AGE / 2d / 2d",
      { args: ["--columns", "AGE"], note: "1 comment line" },
    ],
    ["may have single spaces between labels in lower case", text("name size", "db   4"), "name¦size / db¦4"],
    ["may have no header", text(" 1  a b", "22  c"), "1¦a b / 22¦c", { args: ["--from", "columns", "--no-header"] }],
    [
      "get a note where text crosses a gap",
      text("NAME   NOTE   AGE", "a      x      1", "long-name     2"),
      "NAME¦NOTE¦AGE / a¦x¦1 / long-name¦¦2",
      { args: ["--from", "columns"], note: "stdin:3: " },
    ],
  ]);

  const NOT_COLUMNS = {
    "a list whose spaces line up": text("New York", "San Diego", "Los Angeles"),
    "a list under a label": text("Full name", "Anna Lee", "Bert Smith"),
    "prose with two spaces after a sentence": text(
      "It was late.  We went home and",
      "slept until the sun came up.  Then",
      "we left.",
    ),
    "a sentence above a line with two spaces": text("this is a line of plain text here", "Send it  today"),
    "a sentence whose spaces line up with the next": text("Text before a record stays", "newline and  bytes that"),
    "a sentence with a word astride the next": text("send those today", "post  it   later"),
    "a numbered list": text("1.  tea", "2.  jam"),
    "indented code": text("if ready:", "    go now", "else stop"),
  };
  for (const [name, input] of Object.entries(NOT_COLUMNS)) {
    it(`are not found in ${name}`, async () => expect((await readTable(input)).rows[0]).to.have.length(1));
  }

  it("keep their styles, which take no room", async () => {
    const input = PODS.replace("NAME", "\x1b[1mNAME\x1b[0m").replace("web-2", "\x1b[31mweb-2\x1b[0m");
    const { stdout } = await colfmt(["table", "--color=always", "--columns", "NAME"], { input });
    expect((await runs(stdout)).filter(([, style]) => style === "red")).to.deep.equal([["web-2", "red"]]);
  });
});

describe("a rule below the header of aligned columns", () => {
  const args = ["--from", "columns"];
  const FILES = text(
    "Mode          Last Write Length Name",
    "----          ---------- ------ ----",
    "d----   3/4/2026 2:03 PM        src",
    "d----   3/5/2026 9:00 AM        my docs",
  );

  // prettier-ignore
  itReads([
    ["is no row, as winget writes it", "Name   Id\n---------\nGit    g\n", "Name¦Id / Git¦g", { args }],
    ["is none as PowerShell writes it", "\r\nName   Id\r\n----   --\r\nGit    g\r\n\r\n", "Name¦Id / Git¦g", { args }],
    ["is none in a table that is detected", "Name   Id\n----   --\nGit    g\nGo     h\n", "Name¦Id / Git¦g / Go¦h"],
    ["may have other strokes, and a style", "Name   Id\n\x1b[2m════   ==\x1b[0m\nGit    g\n", "Name¦Id / Git¦g", { args }],
    ["may be all that follows the header", "Name   Id\n─────────\n", "Name¦Id", { args }],
    ["says where each label ends", FILES, "Mode¦Last Write¦Length¦Name / d----¦3/4/2026 2:03 PM¦¦src / d----¦3/5/2026 9:00 AM¦¦my docs", { args }],
    ["is not a row of missing values", "Name   Id\n--     --\nGit    g\n", "Name¦Id / --¦-- / Git¦g", { args }],
    ["is not one below short labels either", "A   B\n-   -\nx   y\n", "A¦B / -¦- / x¦y", { args }],
    ["is data further down", "Name   Id\nGit    g\n----   --\n", "Name¦Id / Git¦g / ----¦--", { args }],
    ["is data with --no-header", "Name   Id\n----   --\n", "Name¦Id / ----¦--", { args: [...args, "--no-header"] }],
  ]);
});
