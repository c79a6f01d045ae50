import { defineCommand, KEY_OPTION, UsageError } from "../command.js";

export const check = defineCommand({
  name: "check",
  usage: { "FILE...": "list a theme's faults, or show its styles" },
  options: {
    ...KEY_OPTION,
    defaults: { value: "FILE", help: "check as the app would: its theme file, or a module that exports its theme" },
    json: { help: "print the faults and warnings as JSON" },
    contrast: { help: "warn of colours that are hard to read" },
  },
  examples: [
    "colfmt check app.yaml --defaults dist/theme.js",
    "colfmt check --contrast theme.yaml",
    "colfmt check --json --key styles package.json",
  ],
  async run(invocation) {
    if (invocation.operands.length === 0) throw new UsageError("check takes one or more files");
    const { checkFiles } = await import("../check-files.js");
    return checkFiles(invocation);
  },
});
