// Holds this build to the releases on generated cases. A kind of case has `make(random)`, which gives plain data, and
// `run(build, input)`, which gives the result or throws if that build refuses the input.
import { inspect, isDeepStrictEqual } from "node:util";
import { INTENDED } from "./intended.js";
import { Random } from "./random.js";
import { shrink } from "./shrink.js";

async function outcomeOf(kind, build, input) {
  try {
    return { result: await kind.run(build, structuredClone(input)) };
  } catch (error) {
    return { refusal: error.message };
  }
}

/** What the latest release that accepts an input gives, and what this build gives. */
async function compared(kind, input, current, releases) {
  for (const release of releases) {
    const was = await outcomeOf(kind, release, input);
    if (!("result" in was)) continue;
    const now = await outcomeOf(kind, current, input);
    return { release, was, now, isSame: isDeepStrictEqual(was, now) };
  }
  return undefined;
}

/**
 * A difference is intended only if it is gone once the intended causes are taken out of the input. So a case that has
 * one of those causes is still checked for all else.
 */
async function verdictOn(kind, input, current, releases) {
  const whole = await compared(kind, input, current, releases);
  if (!whole || whole.isSame) return { verdict: whole ? "same" : "unreleased" };
  const causes = INTENDED.filter(({ kinds }) => kinds.includes(kind.name));
  const rest = causes.reduce((left, { without }) => without(structuredClone(left), whole) ?? left, input);
  if (isDeepStrictEqual(rest, input)) return { verdict: "broken", input, ...whole };
  const remaining = await compared(kind, rest, current, releases);
  if (remaining?.isSame) return { verdict: "intended" };
  return remaining ? { verdict: "broken", input: rest, ...remaining } : { verdict: "broken", input, ...whole };
}

const shown = (value) => inspect(value, { depth: null, breakLength: 160, compact: 6 });

/** Of two results with the same shape, only the parts that differ. */
function differingParts(was, now) {
  const areObjects = [was, now].every((value) => typeof value === "object" && value !== null);
  if (!areObjects || !isDeepStrictEqual(Object.keys(was), Object.keys(now))) return [was, now];
  const key = Object.keys(was).find((each) => !isDeepStrictEqual(was[each], now[each]));
  return differingParts(was[key], now[key]).map((part) => ({ [key]: part }));
}

async function describeBreak(kind, broken, current, releases) {
  const asked = releases.slice(0, releases.indexOf(broken.release) + 1);
  const breaksAlike = async (input) => {
    const { verdict, release, now } = await verdictOn(kind, input, current, asked);
    return verdict === "broken" && release === broken.release && "refusal" in now === "refusal" in broken.now;
  };
  const { input, was, now } = await verdictOn(kind, await shrink(broken.input, breaksAlike), current, asked);
  const [before, after] = differingParts(was, now).map(shown);
  return `${shown(input)}\n  ${broken.release.name}: ${before}\n  this build: ${after}`;
}

export async function checkKind(kind, { seed, scale }, current, releases, tally) {
  const random = new Random(seed);
  for (let made = 0; made < kind.count * scale; made++) {
    const found = await verdictOn(kind, kind.make(random), current, releases);
    if (found.verdict === "broken")
      tally.fail(tally.showsNextFailure && (await describeBreak(kind, found, current, releases)));
    else if (found.verdict === "unreleased") tally.unreleased++;
    else tally.pass();
    if (found.verdict === "intended") tally.intended++;
  }
}

/** Each intended difference must still be one, so that the list holds nothing stale. */
export async function checkIntended(kinds, current, releases, tally) {
  for (const { reason, kinds: names, example } of INTENDED) {
    const kind = kinds.find(({ name }) => name === names[0]);
    const { verdict } = await verdictOn(kind, example, current, releases);
    if (verdict === "intended") tally.pass();
    else tally.fail(`The example of this difference is "${verdict}", and not "intended": ${reason}`);
  }
}
