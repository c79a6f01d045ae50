// Asks for the terminal's background. It needs a terminal.
import { detectScheme } from "colfmt/terminal";

console.log(`scheme: ${await detectScheme({ timeout: 10_000 })}`);
