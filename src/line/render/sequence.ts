// Runs the steps of a format, a group or a section, one after the other.
import type { RecordState } from "./record-state.js";

/** Gives the output so far with one more part, or `undefined` if the section around that part must not show. */
export type Step = (output: string, record: object, state: RecordState) => string | undefined;

export function lineBreaksIn(output: string): number {
  return output.split("\n").length - 1;
}

/**
 * A value of several lines looks at the output's last row for its indent, and V8 then copies the whole output. With
 * thousands of such values that would take quadratic time. So after each, the finished rows are set aside.
 */
export function inSequence(steps: readonly (Step | string)[]): Step {
  return (output, record, state) => {
    const { limit, stretchRow } = state;
    let { tallValueCount } = state;
    let line: string | undefined = output;
    let aside = "";
    let rowsBeforeStretch = 0;
    for (const step of steps) {
      line = typeof step === "string" ? line + step : step(line, record, state);
      if (line === undefined) break;
      if (state.tallValueCount === tallValueCount) continue;
      ({ tallValueCount } = state);
      const finished: string = line.slice(0, Math.max(0, line.lastIndexOf("\n")));
      line = line.slice(finished.length);
      aside += finished;
      state.limit -= finished.length;
      if (state.stretchRow === stretchRow) rowsBeforeStretch += lineBreaksIn(finished);
    }
    state.limit = limit;
    if (state.stretchRow !== stretchRow) state.stretchRow! += rowsBeforeStretch;
    return line === undefined ? line : aside + line;
  };
}
