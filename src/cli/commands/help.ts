import { defineCommand, unknownCommand, UsageError, type Command } from "../command.js";
import { helpFor } from "../help.js";
import { print } from "../io/output.js";

/** It gets the other commands as an argument, since their list imports this file. */
export function helpAbout(others: readonly Command[]): Command {
  const help: Command = defineCommand({
    name: "help",
    usage: { "[COMMAND]": "show a command's options and examples" },
    yieldsToTheme: true,
    options: {},
    examples: ["colfmt help table"],
    run({ operands: [name = "", ...extra], col, host }) {
      if (extra.length > 0) throw new UsageError("help takes one command");
      const all = [...others, help];
      const command = all.find((each) => each.name === name);
      if (!command) throw unknownCommand(name, all);
      return print(host, helpFor(command, all, col));
    },
  });
  return help;
}
