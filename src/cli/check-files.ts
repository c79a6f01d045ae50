// The work of `colfmt check`.
import { contrastWarnings, previewOf } from "../config/index.js";
import { withThousands } from "../core/index.js";
import { warningsOf, type Report } from "../theme/index.js";
import type { Invocation } from "./command.js";
import { print } from "./io/output.js";
import { styledMessage } from "./messages.js";
import { draftFile, readDefaults } from "./themes.js";

interface CheckOptions {
  readonly key?: string | undefined;
  readonly defaults?: string | undefined;
  readonly json?: boolean | undefined;
  readonly contrast?: boolean | undefined;
  readonly scheme?: string | undefined;
}

type Checking = Omit<Invocation<never>, "options"> & { readonly options: CheckOptions };

const NOT_CHECKED = "Not checked against an app's keys, fields, $names and filters. For that, add --defaults.";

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

export async function checkFiles({ operands: files, options, col, stderrCol, host }: Checking): Promise<void> {
  const { key, json, contrast, scheme } = options;
  const defaults = options.defaults === undefined ? undefined : await readDefaults(options.defaults);
  const schemes = !contrast ? [] : scheme ? [col.scheme] : (["light", "dark"] as const);
  const records: object[] = [];
  for (const file of files) {
    const draft = draftFile(file, key, defaults, { col, lacksDefaults: !defaults });
    const error = draft.report.error();
    const warnings = warningsOf(draft, contrastWarnings(draft, schemes));
    if (error) host.exitCode = 1;
    if (json) {
      records.push(...recordsOf(draft.report, "error", file), ...recordsOf(warnings, "warning", file));
      continue;
    }
    for (const found of [error, warnings.error()]) if (found) host.stderr.write(`${styledMessage(found, stderrCol)}\n`);
    if (!error) await print(host, `${previewOf(file, draft, col)}\n`);
  }
  if (json) await print(host, `${JSON.stringify(records, null, 2)}\n`);
  else if (!defaults) host.stderr.write(`${stderrCol.dim(NOT_CHECKED)}\n`);
}
