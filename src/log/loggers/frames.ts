// Writes a stack trace that a logger gives as a list of frames.
import { cellText, isRecord } from "../../record/index.js";
import { ownCopy } from "./members.js";

/** The keys of a frame in zerolog, log4j2 and others, in the order of `at class.method (file:line)`. */
const FRAME_KEYS = [["class"], ["func", "function", "method"], ["source", "file", "filename"], ["line", "lineno"]];
/** log4j2 adds where each class was loaded from. */
const KNOWN_KEYS = new Set([
  ...FRAME_KEYS.flat(),
  "exact",
  "location",
  "version",
  "classLoaderName",
  "module",
  "moduleVersion",
]);

function frameText(frame: unknown, allowsText: boolean): string | undefined {
  if (typeof frame === "string") return allowsText ? frame : undefined;
  if (!isRecord(frame)) return undefined;
  const members = ownCopy(frame);
  const [owner, method, file, line] = FRAME_KEYS.map((keys) =>
    cellText(members.get(keys.find((key) => members.has(key))!)),
  );
  if (!line || ![...members.keys()].every((key) => KNOWN_KEYS.has(key))) return undefined;
  const place = file ? `${file}:${line}` : line;
  const name = [owner, method].filter(Boolean).join(".");
  return name ? `at ${name} (${place})` : `at ${place}`;
}

/** One line for each frame, or `undefined` for any other value. A list of texts counts only inside an error. */
export function frameLines(value: unknown, isInError: boolean): string[] | undefined {
  if (!Array.isArray(value) || value.length === 0) return undefined;
  const lines: string[] = [];
  for (const frame of value) {
    const text = frameText(frame, isInError);
    if (text === undefined) return undefined;
    lines.push(text);
  }
  return lines;
}
