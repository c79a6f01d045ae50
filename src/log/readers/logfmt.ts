// Reads `time=12:00 level=info msg="low disk"`, as slog, logrus and go-kit write it.
import { tryParseJson, wordValue } from "../../data/index.js";
import { JsonObject } from "../../record/index.js";
import { straysAsWindows1252 } from "../../text/index.js";
import { jsonStart } from "./json.js";
import type { LogRecord, RecordReader, Repeat } from "./reader.js";

/** Loggers quote a value that holds one of these. A no-break space is an ordinary character to them. */
const BLANK = String.raw` \t-\r`;
/** slog quotes a key that has a blank. */
const KEY = String.raw`(?:[^ ="\0-\x1f\x7f-\x9f]{1,256}|"(?:[^"\\]|\\.){0,256}")`;
const FIRST_KEY = new RegExp(`(?<![^${BLANK}])${KEY}=`);
const NEXT_KEY = new RegExp(`${KEY}=`, "y");
/** A key with no value, which stands for `true`. */
const FLAG = new RegExp(String.raw`[a-z_][\w.-]{0,255}(?![^${BLANK}])`, "iy");
const BARE_VALUE = new RegExp(`[^${BLANK}]*`, "y");
const BLANKS = new RegExp(`[${BLANK}]*`, "y");
/** As many as a JSON record may have. */
const MAX_LOGFMT_PAIRS = 900_000;

/** The escapes of Go's `strconv.Quote` that JSON lacks, and the controls that JSON would refuse. */
// eslint-disable-next-line no-control-regex -- see above
const NOT_JSON = /\\(?:x[\da-f]{2}|U00(?:0[\da-f]|10)[\da-f]{4}|u[\da-f]{4}|[^])|[\0-\x1f]/gi;
const GO_ESCAPES: Readonly<Record<string, string>> = { "\\a": "\x07", "\\v": "\v" };
/** `replace` holds every match in memory at once. */
const MAX_LOGFMT_ESCAPED_LENGTH = 2 ** 20;

function endOf(pattern: RegExp, line: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(line) ? pattern.lastIndex : -1;
}

/** The offset after the quote that closes the one at `start`, or -1. */
function quotedEnd(line: string, start: number): number {
  for (let at = start + 1; at < line.length; at++) {
    if (line[at] === '"') return at + 1;
    if (line[at] === "\\") at++;
  }
  return -1;
}

function asJsonEscape(escape: string): string {
  if (/^\\(?:["\\/bfnrt]|u.+)$/.test(escape)) return escape;
  const text = escape.length > 2 ? String.fromCodePoint(parseInt(escape.slice(2), 16)) : (GO_ESCAPES[escape] ?? escape);
  return JSON.stringify(text).slice(1, -1);
}

/** An escape that means nothing, as in `"C:\dir"`, stays as it is written. */
function unquoted(quoted: string): unknown {
  if (!quoted.includes("\\")) return quoted.slice(1, -1);
  const json = quoted.length > MAX_LOGFMT_ESCAPED_LENGTH ? quoted : quoted.replace(NOT_JSON, asJsonEscape);
  return tryParseJson(json) ?? quoted.slice(1, -1);
}

function readPairs(line: string, prefix: string): LogRecord | undefined {
  const fields = new JsonObject();
  const repeats: Repeat[] = [];
  function add(key: string, value: unknown): void {
    if (fields.has(key)) repeats.push({ owner: fields, key, value, place: fields.size });
    else fields.set(key, value);
  }
  let hasFlag = false;
  for (let start = 0; start < line.length;) {
    if (fields.size + repeats.length >= MAX_LOGFMT_PAIRS) return undefined;
    const valueStart = endOf(NEXT_KEY, line, start);
    if (valueStart < 0) {
      const flagEnd = endOf(FLAG, line, start);
      if (flagEnd < 0) return undefined;
      add(line.slice(start, flagEnd), true);
      hasFlag = true;
      start = endOf(BLANKS, line, flagEnd);
      continue;
    }
    const isQuoted = line[valueStart] === '"';
    const end = isQuoted ? quotedEnd(line, valueStart) : endOf(BARE_VALUE, line, valueStart);
    if (end < 0) return undefined;
    const key = line.slice(start, valueStart - 1);
    const written = line.slice(valueStart, end);
    add(
      key.startsWith('"') ? String(unquoted(key)) : key,
      isQuoted ? unquoted(written) : (wordValue(written) ?? written),
    );
    start = endOf(BLANKS, line, end);
  }
  // A sentence such as `set level=3 for now` has such words too, so they need a record that is plainly one.
  return !hasFlag || (fields.has("level") && fields.has("msg")) ? { prefix, fields, repeats } : undefined;
}

export const LOGFMT_READER: RecordReader = {
  isLikeText: true,
  read(line) {
    const start = line.search(FIRST_KEY);
    const prefix = line.slice(0, Math.max(0, start));
    // In `{"msg":"set level=3"}` the pair is part of a JSON record.
    if (start < 0 || (prefix && jsonStart(prefix) >= 0)) return undefined;
    return readPairs(straysAsWindows1252(line.slice(start)), prefix);
  },
  // A last word or an open quote may yet turn out to be a key.
  mayHoldStart: (text) => /[="]/.test(text) || /[^ \t-\r]/.test(text.slice(-1)),
};
