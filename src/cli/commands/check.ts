import { withThousands } from "../../core/index.js";
import type { Report } from "../../theme/index.js";
import { defineCommand, KEY_OPTION, UsageError } from "../command.js";
import { print } from "../io/output.js";
import { styledMessage } from "../messages.js";

/** The records of `--json`. If the list of faults is cut short, the last record says how many more there are. */
function recordsOf(report: Report, severity: string, file: string): object[] {
  const records: object[] = (report.error()?.errors ?? []).map(({ file, line, column, path, code, message, hint }) => {
    return { file, line, column, path, severity, code, message, hint };
  });
  const more = report.unlisted;
  if (more > 0)
    records.push({ file, path: "", severity, code: "limit", message: `And ${withThousands(more)} more`, more });
  return records;
}

export const check = defineCommand({
  name: "check",
  usage: { "FILE...": "list a theme's faults, or show its styles" },
  options: {
    ...KEY_OPTION,
    json: { help: "print the faults and warnings as JSON" },
    contrast: { help: "warn of colours that are hard to read" },
  },
  examples: ["colfmt check --contrast theme.yaml", "colfmt check --json --key styles package.json"],
  async run({ operands: files, options: { key, json, contrast, scheme }, col, stderrCol, host }) {
    if (files.length === 0) throw new UsageError("check takes one or more files");
    const [{ draftFile, warningsOf }, { preview }] = await Promise.all([
      import("../themes.js"),
      import("../../config/preview.js"),
    ]);
    const schemes = !contrast ? [] : scheme ? [col.scheme] : (["light", "dark"] as const);
    const records: object[] = [];
    for (const file of files) {
      const draft = draftFile(file, key);
      const error = draft.report.error();
      const warnings = warningsOf(draft, schemes);
      if (error) host.exitCode = 1;
      if (json) {
        records.push(...recordsOf(draft.report, "error", file), ...recordsOf(warnings, "warning", file));
        continue;
      }
      for (const found of [error, warnings.error()])
        if (found) host.stderr.write(`${styledMessage(found, stderrCol)}\n`);
      if (!error) await print(host, preview(file, draft, col));
    }
    if (json) await print(host, `${JSON.stringify(records, null, 2)}\n`);
  },
});
