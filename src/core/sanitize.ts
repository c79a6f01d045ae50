import { toText } from "./strings.js";

// eslint-disable-next-line no-control-regex -- control characters are this file's subject
const CONTROL = /[\0-\x08\x0b-\x1f\x7f-\x9f]/g;

/** By code. A text of a million controls would otherwise make a million strings. */
const spellings: string[] = [];

export function visibleControl(control: string): string {
  const code = control.charCodeAt(0);
  return (spellings[code] ??= `\\x${code.toString(16).padStart(2, "0")}`);
}

/** Whether `sanitize` would change the text. */
export function needsSanitizing(text: string): boolean {
  return text.search(CONTROL) >= 0;
}

/** Makes untrusted text safe to print: each control character but newline and tab becomes text such as `\x1b`. */
export function sanitize(text: unknown): string {
  const source = toText(text);
  return needsSanitizing(source) ? source.replace(CONTROL, visibleControl) : source;
}
