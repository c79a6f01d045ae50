// Shows each JSON line of a log in a line format, and passes every other line on.
import { ColError, type ColFunction } from "../../core/index.js";
import { tryParseJson } from "../../data/index.js";
import { checkLine, lineWriter, type CheckedLine } from "../../line/index.js";
import { hasUsualKey, normalize, takeStacks, type LogRecord } from "../../log/index.js";
import { LEVELS, type LogLevel } from "../../record/index.js";
import { BOM, straysAsWindows1252 } from "../../text/index.js";
import type { Filter } from "../io/filter.js";

export interface LogView {
  readonly line: CheckedLine;
  /** Records below this level are hidden. */
  readonly leastLevel: LogLevel;
  readonly col: ColFunction;
  /** Takes what is no record. */
  readonly otherText: Filter;
}

const RECORD_START = /\{\s*"/;
const STACK_LINE = checkLine("    {stack}");

/** A function that gives a record's lines, or nothing if its level is hidden. */
function recordWriter({ line, leastLevel, col }: LogView): (record: LogRecord, prefix: string) => string {
  const [writeLine, writeStack] = [lineWriter(line, col), lineWriter(STACK_LINE, col)];
  const named = new Set(line.fields);
  const hiddenLevels = new Set<unknown>(LEVELS.slice(0, LEVELS.indexOf(leastLevel)));
  return (record, prefix) => {
    normalize(record, named);
    if (hiddenLevels.has(record.get("level"))) return "";
    // A stack is one of the other fields, so it shows if they do.
    const stacks = line.hasRest ? takeStacks(record, named) : [];
    let lines = `${writeLine(record, prefix)}\n`;
    for (const stack of stacks) lines += `${writeStack({ stack }, "")}\n`;
    return lines;
  };
}

export function logFilter(view: LogView): Filter {
  const { otherText } = view;
  const writeRecord = recordWriter(view);
  /** The part of the current line that has not been written. */
  let held = "";
  /** Whether the start of the current line was written already, as at a pause. */
  let isContinued = false;
  let fileName = "";

  /** The output for a line that ends in a record. Any other line gives `undefined`. */
  function shownRecord(line: string): string | undefined {
    const start = line.search(RECORD_START);
    const record = start < 0 ? undefined : tryParseJson(straysAsWindows1252(line.slice(start)));
    if (!(record instanceof Map)) return undefined;
    // Files that were joined may each start with a byte-order mark.
    const prefix = line.slice(line.startsWith(BOM) ? 1 : 0, start);
    // In `Bad config: {"port":80}` the JSON is part of a message.
    if (prefix.trim() && !hasUsualKey(record)) return undefined;
    try {
      return writeRecord(record, prefix);
    } catch (error) {
      // A record that is past a limit must not end the run.
      if (error instanceof ColError) return undefined;
      throw error;
    }
  }

  function takeLine(): string {
    const line = held;
    const shown = shownRecord(line);
    const endsStart = isContinued && shown !== undefined;
    held = "";
    isContinued = false;
    if (shown === undefined) return otherText.write(line, fileName);
    // The line's start is out already. It ends here, so that a record never shares a line with a prompt.
    return endsStart ? otherText.write("\n", fileName) + shown : shown;
  }

  return {
    dropsBom: true,
    write(piece, name) {
      let output = "";
      fileName = name;
      let start = 0;
      for (let end = piece.indexOf("\n") + 1; end > 0; end = piece.indexOf("\n", start) + 1) {
        held += piece.slice(start, end);
        output += takeLine();
        start = end;
      }
      held += piece.slice(start);
      return output;
    },
    pause() {
      // A prompt goes out now. What may be half a record waits for its end.
      if (held === "" || held.includes("{")) return "";
      const output = otherText.write(held, fileName) + (otherText.pause?.() ?? "");
      held = "";
      isContinued = true;
      return output;
    },
    endFile() {
      // A file's last line may lack its line break.
      const isOpen = isContinued || held !== "";
      const output = takeLine();
      isContinued = isOpen && !output.endsWith("\n");
      return output;
    },
    end: () => otherText.end?.() ?? "",
  };
}
