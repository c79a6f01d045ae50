// The second part: a theme, its faults and its entries.
import { previewOf } from "../src/config/index.js";
import type { Scheme } from "../src/index.js";
import { entriesOf, warningsOf, type Draft, type ThemeError, type ThemeFault } from "../src/theme/index.js";
import { commandLine } from "./commands.js";
import { byId } from "./dom.js";
import { draftOf, fileOf } from "./drafts.js";
import { mending, showMessages } from "./faults.js";
import { withHint } from "./hints.js";
import { showResults } from "./results.js";
import type { State, Store } from "./state.js";
import { colFor, drawResult, inEachScheme } from "./terminal.js";

/** Each hint is tried by reading the theme again, so only the first ones are offered, and none in a huge theme. */
const MAX_MENDS = 5;
const MAX_MENDED_LENGTH = 20_000;

/** The faults, and past the hundredth a line that says how many more there are. */
function listOf(error: ThemeError | undefined): (ThemeFault | string)[] {
  if (!error) return [];
  const more = error.message.slice(error.errors.map(({ message }) => message).join("\n").length).trim();
  return more ? [...error.errors, more] : [...error.errors];
}

function findingsOf(draft: Draft): ThemeFault[] {
  return [draft.report.error(), warningsOf(draft, []).error()].flatMap((error) => error?.errors ?? []);
}

/** The theme's text with a fault's hint in it. The hint may need escapes or quotes there. */
function mendedTheme(state: State, { line, column, hint }: ThemeFault): string | undefined {
  if (!line || !column || hint === undefined || state.theme.length > MAX_MENDED_LENGTH) return undefined;
  const lines = state.theme.split("\n");
  const themeWith = (text: string): string => lines.with(line - 1, text).join("\n");
  const count = (theme: string): number =>
    findingsOf(draftOf({ ...state, theme }, "log")).filter((each) => (each.line ?? line) >= line).length;
  const before = count(state.theme);
  const isBetter = (text: string): boolean => count(themeWith(text)) < before;
  const quoted = JSON.stringify(hint);
  const mended = withHint(lines[line - 1]!, column - 1, [hint, quoted.slice(1, -1), quoted], isBetter);
  return mended && themeWith(mended);
}

function showFindings(id: string, findings: readonly (ThemeFault | string)[], store: Store): void {
  const offered = findings.slice(0, MAX_MENDS);
  showMessages(byId(id), findings, (fault) =>
    offered.includes(fault as ThemeFault)
      ? mending(store, "theme", mendedTheme(store.state, fault as ThemeFault))
      : undefined,
  );
}

export function showTheme(store: Store): void {
  const { state } = store;
  const [forLog, forApp] = [draftOf(state, "log"), draftOf(state)];
  const [error, appError] = [forLog.report.error(), forApp.report.error()];
  showFindings("theme-faults", listOf(error), store);
  // A name such as `$time` works in the commands. That an app would refuse it is only a warning here.
  const warnings = [...(error ? [] : listOf(appError)), ...listOf(warningsOf(forApp, []).error())];
  showFindings("theme-warnings", warnings, store);
  byId("theme").ariaInvalid = String(error !== undefined);

  showResults(state, error ? undefined : entriesOf(forLog).lines);
  byId("check-result-call").textContent = commandLine(state, ["check", fileOf(state)]);
  const preview = (scheme: Scheme): string =>
    previewOf(fileOf(state), draftOf(state, appError && "log", scheme), colFor(state, scheme));
  drawResult("check-result", error && appError ? undefined : inEachScheme(preview));
}
