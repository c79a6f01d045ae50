// How the benchmarks time things and print what they found.
import assert from "node:assert/strict";
import { COUNT } from "./inputs.js";

export function median(numbers) {
  return numbers.toSorted((one, other) => one - other)[numbers.length >> 1];
}

export function milliseconds(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/**
 * Each contestant's typical time. They take turns in an order that rotates. A shared machine changes speed from one
 * moment to the next, so each time counts as a multiple of its round's mean.
 */
export function interleaved(contestants, roundCount, measure) {
  const names = Object.keys(contestants);
  const rounds = Array.from({ length: roundCount }, (_, round) => {
    const order = names.map((_, offset) => names[(round + offset) % names.length]);
    const times = Object.fromEntries(order.map((name) => [name, measure(contestants[name])]));
    return { times, mean: names.reduce((sum, name) => sum + times[name], 0) / names.length };
  });
  const typicalMean = median(rounds.map(({ mean }) => mean));
  return Object.fromEntries(
    names.map((name) => [name, typicalMean * median(rounds.map(({ times, mean }) => times[name] / mean))]),
  );
}

export function printTable(title, header, rows) {
  const lines = [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n## ${title}\n\n${lines.join("\n")}`);
}

const ROUNDS = 61;
// Long enough for the clock, and short enough that a round sees the machine at one speed.
const TURN_MILLISECONDS = 2;

/** Reads every result, which flattens a string as printing it would, and leaves the optimizer no dead code. */
function timeCalls(call, count) {
  let sum = 0;
  const elapsed = milliseconds(() => {
    for (let i = 0; i < count; i++) {
      const result = call(i % COUNT);
      sum += typeof result === "string" ? result.charCodeAt(result.length >> 1) : result;
    }
  });
  assert(sum > 0);
  return elapsed;
}

/** Each contestant's nanoseconds a call. A contestant takes the index of an input. */
export function nanosecondsPerCall(contestants) {
  const counts = new Map();
  for (const call of Object.values(contestants)) {
    let count = 8;
    while (timeCalls(call, count) < 20 * TURN_MILLISECONDS) count *= 2;
    counts.set(call, Math.ceil(count / 16));
  }
  return interleaved(contestants, ROUNDS, (call) => (timeCalls(call, counts.get(call)) * 1e6) / counts.get(call));
}

/** A table's row: the work, colfmt's time over the fastest peer's, and everyone's time. */
export function comparison(work, { colfmt, ...peers }) {
  const each = Object.entries({ colfmt, ...peers }).map(([name, time]) => `${name} ${Math.round(time)}`);
  return [work, (colfmt / Math.min(...Object.values(peers))).toFixed(2), each.join(", ")];
}
