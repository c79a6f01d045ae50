// Holds this build to every release. See docs/stability.md.
//
//   node test/released/run.js [--seed N] [--scale N] [--only PART]... [--show N]
//
// --scale multiplies the number of generated cases, and --show is how many failures of each part are printed.
import { parseArgs } from "node:util";
import { folderWith, ROOT } from "../support/command.js";
import { loadBuild, TIME_ZONE } from "./build.js";
import { KINDS } from "./cases/index.js";
import { checkIntended, checkKind } from "./compare.js";
import { checkExamples } from "./examples.js";
import { builtRelease, isInHistory, RELEASES } from "./releases.js";
import { checkSurface } from "./surface.js";
import { Tally } from "./tally.js";

const { values: flags } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    scale: { type: "string", default: "1" },
    only: { type: "string", multiple: true },
    show: { type: "string", default: "3" },
  },
});
const sample = { seed: Number(flags.seed), scale: Number(flags.scale) };

const PARTS = {
  names: checkSurface,
  examples: checkExamples,
  ...Object.fromEntries(KINDS.map((kind) => [kind.name, (...args) => checkKind(kind, sample, ...args)])),
  intended: (...args) => checkIntended(KINDS, ...args),
};

async function runParts(titles) {
  const releases = [];
  for (const commit of RELEASES) releases.push(await loadBuild(commit, builtRelease(commit)));
  const current = await loadBuild("this build", ROOT);

  // Every build must see the same clock, and the cases write their files into the working folder.
  process.env.TZ = TIME_ZONE;
  Date.now = () => Date.UTC(2026, 2, 5, 12);
  process.chdir(folderWith());

  const tallies = [];
  for (const title of titles) {
    const tally = new Tally(title, Number(flags.show));
    await PARTS[title](current, releases, tally);
    if (tally.passed + tally.failed === 0) tally.fail("It checked nothing.");
    console.log(String(tally));
    tallies.push(tally);
  }
  process.chdir(ROOT);
  return tallies;
}

const titles = flags.only ?? Object.keys(PARTS);
const unknown = titles.find((title) => !Object.hasOwn(PARTS, title));
if (unknown) throw new Error(`No such part: ${unknown}. The parts are ${Object.keys(PARTS).join(", ")}`);

const missing = RELEASES.filter((commit) => !isInHistory(commit));
if (missing.length > 0) {
  console.log(
    `Nothing was checked: git history lacks ${missing.join(", ")}. In a shallow clone, run git fetch --unshallow.`,
  );
}
const tallies = missing.length > 0 ? [] : await runParts(titles);
const total = (count) => tallies.reduce((sum, tally) => sum + tally[count], 0);
console.log(`${total("passed")} passed, ${total("failed")} failed`);
process.exitCode = total("failed") > 0 ? 1 : 0;
