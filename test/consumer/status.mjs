// Logs under a status line and a tint. It needs a terminal.
import { statusLine, surround } from "colfmt/terminal";

const { log } = console;
const status = statusLine(process.stderr);
status.update("working");
console.log("hello");
console.error("oops");
status.done("done");
surround(process.stdout, "red", () => console.log("tinted"));
console.log(console.log === log ? "restored" : "still replaced");
