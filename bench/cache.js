// Whether the caches stay bounded.
import { Col } from "colfmt";
import { COUNT, styledLines } from "./inputs.js";
import { printTable } from "./measure.js";

function heapMegabytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

const before = heapMegabytes();
let peak = 0;
for (let index = 0; index < 100_000; index++) {
  Col("label", styledLines[index % COUNT]).fmt(`#${index.toString(16).padStart(6, "0")} bold,on ${index % 256}`);
  if (index % 997 === 0) peak = Math.max(peak, heapMegabytes() - before);
}
printTable("100,000 distinct specs", ["Most heap growth, MB"], [[peak.toFixed(1)]]);
