import { toText } from "./strings.js";

// eslint-disable-next-line no-control-regex -- control characters are this file's subject
const CONTROL = /[\0-\x08\x0b-\x1f\x7f-\x9f]/g;

export function visibleControl(control: string): string {
  return `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`;
}

/** Makes untrusted text safe to print: each control character but newline and tab becomes text such as `\x1b`. */
export function sanitize(text: unknown): string {
  const source = toText(text);
  return source.search(CONTROL) < 0 ? source : source.replace(CONTROL, visibleControl);
}
