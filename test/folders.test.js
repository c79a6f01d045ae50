import { expect } from "chai";
import { ESLint } from "eslint";
import { ROOT } from "./support/command.js";

const eslint = new ESLint({ cwd: ROOT, ruleFilter: ({ ruleId }) => ruleId.startsWith("no-restricted-") });

/** A file, a path that it imports, and whether it may. */
const CASES = [
  ["src/foo/a.ts", "./b.js", true],
  ["src/foo/a.ts", "../core/index.js", false],
  ["src/foo/deep/a.ts", "../../core/index.js", false],
  ["src/log/a.ts", "../record/index.js", true],
  ["src/log/a.ts", "../cli/run.js", false],
  ["src/log/a.ts", "../cli/index.js", false],
  ["src/log/deep/a.ts", "../../cli/index.js", false],
  ["src/theme/a.ts", "../line/parser.js", false],
  ["src/theme/a.ts", "../layout/index.js", false],
  ["src/theme/a.ts", "node:fs", false],
  ["src/cli/commands/a.ts", "../../theme/index.js", true],
  ["src/cli/commands/a.ts", "../../theme/build.js", false],
  ["src/core/style/a.ts", "../spec/lexer.js", false],
  ["src/foo.ts", "./theme/build.js", false],
];

describe("the rule for folders", () => {
  for (const [filePath, path, isAllowed] of CASES) {
    it(`${isAllowed ? "lets" : "does not let"} ${filePath} import ${path}`, async () => {
      const code = `import "${path}";\nexport * from "${path}";\nawait import("${path}");\n`;
      const [{ messages }] = await eslint.lintText(code, { filePath });
      expect(messages.map(({ line }) => line)).to.deep.equal(isAllowed ? [] : [1, 2, 3]);
    });
  }
});
