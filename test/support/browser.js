import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect } from "chai";
import { chromium } from "playwright-core";

/** Starts the `chromium` on the PATH. */
export function launchChromium() {
  const executablePath = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
  expect(executablePath, "chromium on the PATH").to.be.a("string");
  return chromium.launch({ executablePath });
}
