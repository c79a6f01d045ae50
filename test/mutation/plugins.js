// Two plugins for Stryker. Together they make a run that is stopped early a fair sample, with a score.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { relative } from "node:path";

const hashOf = ({ id }) => createHash("sha1").update(id).digest("hex");

/** A checker that refuses nothing. Stryker tests the mutants in the order of a checker's groups. */
const shuffle = () => ({
  init: async () => {},
  check: async (mutants) => Object.fromEntries(mutants.map(({ id }) => [id, { status: "passed" }])),
  group: async (mutants) => mutants.toSorted((a, b) => hashOf(a).localeCompare(hashOf(b))).map(({ id }) => [id]),
});

const placeOf = ({ fileName, location }) => `${relative(".", fileName)}:${location.start.line}`;
const oneLine = (code) => code.replace(/\s+/g, " ").slice(0, 100);

function originalOf({ fileName, location: { start, end } }) {
  const lines = readFileSync(fileName, "utf8")
    .split("\n")
    .slice(start.line - 1, end.line);
  lines.push(lines.pop().slice(0, end.column - 1));
  return lines.join("\n").slice(start.column - 1);
}

const describeMutant = (mutant) =>
  `${placeOf(mutant)}  ${oneLine(originalOf(mutant))}  =>  ${oneLine(mutant.replacement)}`;

function printScore(results, total) {
  const count = (...statuses) => results.filter(({ status }) => statuses.includes(status)).length;
  const [caught, survived, unreached] = [count("Killed", "Timeout"), count("Survived"), count("NoCoverage")];
  const ignored = count("Ignored");
  const reached = total - ignored - unreached;
  const share = caught / (caught + survived);
  const percent = (fraction) => `${(100 * fraction).toFixed(1)}%`;
  console.log(`${total} mutants: ${reached} reached by a test, ${unreached} unreached, ${ignored} static and left out`);
  if (caught + survived === 0) return;
  console.log(`Tried ${caught + survived} of the ${reached}: ${caught} caught, ${survived} survived`);
  console.log(`Score: ${percent(share)} of the reached, ${percent((share * reached) / (reached + unreached))} of all`);
}

/** Prints each survivor at once, and the score when the process ends, even by Ctrl+C. */
function survivors({ survivors: { stopAt } }) {
  const results = [];
  return {
    onMutationTestingPlanReady({ mutantPlans }) {
      process.on("exit", () => printScore(results, mutantPlans.length));
    },
    onMutantTested(mutant) {
      results.push(mutant);
      if (mutant.status === "Survived") console.log(`survived   ${describeMutant(mutant)}`);
      if (mutant.status === "NoCoverage") console.log(`unreached  ${describeMutant(mutant)}`);
      if (Date.now() > stopAt) process.exit(0);
    },
  };
}
survivors.inject = ["options"];

export const strykerPlugins = [
  { kind: "Checker", name: "shuffle", factory: shuffle },
  { kind: "Reporter", name: "survivors", factory: survivors },
];
