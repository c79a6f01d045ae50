// How the benchmarks time things and print what they found.

export function median(numbers) {
  return numbers.toSorted((one, other) => one - other)[numbers.length >> 1];
}

export function milliseconds(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Each contestant's median over some rounds. They take turns, in an order that rotates, so drift hits all alike. */
export function interleaved(contestants, rounds, measure) {
  const names = Object.keys(contestants);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const offset of names.keys()) {
      const name = names[(round + offset) % names.length];
      samples[name].push(measure(contestants[name]));
    }
  }
  return Object.fromEntries(names.map((name) => [name, median(samples[name])]));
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
