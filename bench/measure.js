// How the benchmarks time things and print what they found.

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

/** A figure beside its target, marked if it misses. */
export function against(figure, target, digits = 2) {
  const shown = figure.toFixed(digits);
  return `${shown} (${Number(shown) <= target ? "≤" : "**misses**"} ${target})`;
}
