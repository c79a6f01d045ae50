// The second part: a theme in YAML, whose line formats show the sample records.
import type { ColFunction } from "colfmt";
import type { LineFormat } from "colfmt/layout";
import { checkTheme, defineTheme } from "colfmt/theme";
import { isNode, LineCounter, parseDocument } from "yaml";
import { byId } from "./dom.js";
import { showResult } from "./result.js";

const QUOTING_HINT = "A value that starts with { or holds a # needs quotes.";

/** The theme's entries, or its faults. The `failsafe` schema keeps a colour such as 000080 from becoming a number. */
function readTheme(text: string): { entries: object; faults: string[] } {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { schema: "failsafe", lineCounter, logLevel: "silent" });
  const [syntaxError] = document.errors;
  if (syntaxError) return { entries: {}, faults: [`${syntaxError.message.trimEnd()}\n${QUOTING_HINT}`] };
  let entries: object;
  try {
    entries = (document.toJS() as object | null) ?? {};
  } catch (error) {
    // An alias has no anchor, or there are too many.
    return { entries: {}, faults: [(error as Error).message] };
  }
  const faults = checkTheme(entries).map(({ path, message, spec }) => {
    const node = document.getIn(path.split("."), true);
    const place = isNode(node) && node.range ? `Line ${lineCounter.linePos(node.range[0]).line}: ` : "";
    // YAML reads `#ff0000` as a comment and `{msg}` as a map, and both leave an empty value.
    return place + message + (spec ? "" : `\n${QUOTING_HINT}`);
  });
  return { entries, faults };
}

function readRecords(text: string): { records: object[]; faults: string[] } {
  const records: object[] = [];
  const faults: string[] = [];
  text.split("\n").forEach((line, index) => {
    try {
      if (line.trim()) records.push(JSON.parse(line) as object);
    } catch (error) {
      faults.push(`Record ${index + 1}: ${(error as Error).message}`);
    }
  });
  return { records, faults };
}

function lineFormatsIn(group: object): LineFormat[] {
  return Object.values(group).flatMap((member: object) => {
    if (typeof member !== "function") return lineFormatsIn(member);
    return "format" in member ? (member as LineFormat) : [];
  });
}

export function showTheme(): void {
  const theme = readTheme(byId("theme").value);
  const samples = readRecords(byId("records").value);
  function write(col: ColFunction): string {
    const formats = lineFormatsIn(defineTheme(theme.entries, { col }));
    if (formats.length === 0) return 'Add a line format to see the records, such as line: "{level} {msg}"';
    return formats.map((format) => samples.records.map(format).join("\n")).join("\n\n");
  }
  showResult("theme", [...theme.faults, ...samples.faults], write);
}
