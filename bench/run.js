// Runs each benchmark, or those named, in a process of its own, and prints Markdown.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";

const ALL = ["calls", "text", "lines", "logs", "filters", "tables", "startup", "scaling", "cache", "types"];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : ALL;

console.log(`Node ${process.version}, ${process.platform}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of chosen) {
  const env = { PATH: process.env.PATH, HOME: process.env.HOME, FORCE_COLOR: "3" };
  execFileSync(process.execPath, ["--expose-gc", `bench/${name}.js`], { env, stdio: "inherit" });
}
