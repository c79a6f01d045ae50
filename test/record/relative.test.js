import { join, sep } from "node:path";
import { expect } from "chai";
import { createCol } from "colfmt";
import { lineFormat } from "colfmt/layout";
import { runs } from "../support/screen.js";

const col = createCol({ level: 1, env: {} });
const relative = (path) => lineFormat("{path|relative}", { col })({ path });

/** The result in a process that is made up, or in none. */
function relativeIn(made, path) {
  const real = Object.getOwnPropertyDescriptor(globalThis, "process");
  Object.defineProperty(globalThis, "process", { value: made, configurable: true });
  try {
    return relative(path);
  } finally {
    Object.defineProperty(globalThis, "process", real);
  }
}

const unix = (folder, HOME) => ({ platform: "linux", cwd: () => folder, env: { HOME } });
const windows = (folder) => ({ platform: "win32", cwd: () => folder, env: { USERPROFILE: "C:\\Users\\Ann" } });

// prettier-ignore
const CASES = {
  "on Unix": [unix("/home/ann/app", "/home/ann/"), [
    ["/home/ann/app/src/a.ts", "src/a.ts"], ["/home/ann/app", "."], ["/home/ann/app/", "."], ["/home/ann/app//a/", "a/"],
    ["/home/ann/app2/a", "~/app2/a"], ["/home/ann", "~"], ["/home/anna"], ["/home/ann/App/a", "~/App/a"], ["/home/ann/app\\a", "~/app\\a"],
    ["/home/ann/app/a/../b", "a/../b"], ["/home/ann/app/.//../b", "~/app/.//../b"], ["/home/ann/app/../../b"], ["src/a.ts"], ["/etc/hosts"],
  ]],
  "in the root": [unix("/", "/root"), [["/etc/hosts", "etc/hosts"], ["/", "."], ["a"], ["/a\n\n/b", "a\n\nb"]]],
  "with the root for a home": [unix("/app", "/"), [["/etc/hosts"]]],
  "with no home": [unix("/app", ""), [["/etc/hosts"]]],
  "on Windows": [windows("C:\\Users\\Ann\\app"), [
    ["C:\\Users\\Ann\\app\\src\\A.ts", "src\\A.ts"], ["c:/users/ann/APP/src/A.ts", "src/A.ts"], ["C:\\Users\\Ann\\b.txt", "~\\b.txt"],
    ["\\\\?\\C:\\Users\\Ann\\app\\a", "a"], ["D:\\Users\\Ann\\app\\a"], ["C:\\Users\\Ann\\app\\..\\b", "~\\app\\..\\b"], ["C:\\Users\\Anna"],
  ]],
  "in a drive's root": [windows("D:\\"), [["d:\\a\\b", "a\\b"], ["D:a"]]],
  "on a share": [windows("\\\\host\\share\\"), [["\\\\HOST\\share\\a", "a"], ["\\\\host\\share2\\a"]]],
  "in a folder that was removed": [{ ...unix("", "/home/ann"), cwd: () => { throw new Error("ENOENT"); } }, [["/home/ann/a", "~/a"]]],
  "in a browser": [undefined, [["/home/ann/a"]]],
};

describe("the filter relative", () => {
  for (const [place, [made, cases]] of Object.entries(CASES)) {
    it(`shortens a path ${place}`, () => {
      expect(cases.map(([path]) => relativeIn(made, path))).to.deep.equal(cases.map(([path, shown = path]) => shown));
    });
  }

  it("follows the real working folder", () => expect(relative(join(process.cwd(), "a", "b"))).to.equal(`a${sep}b`));

  it("keeps the path's styles", async () => {
    expect(await runs(relativeIn(unix("/app", "/home/ann"), col.red("/home/ann/a")))).to.deep.equal([["~/a", "red"]]);
  });
});
