// Other tools' patterns for times, and how to write them here.
import { ANY_DIRECTIVE, DIRECTIVE_NAMES } from "./time-pattern.js";

/** Python's, Ruby's and the rest of GNU's directives, each with the nearest of ours. */
// prettier-ignore
const OTHER_DIRECTIVES: Readonly<Record<string, string>> = {
  "%f": "%3N", "%L": "%3N", "%N": "%3N", "%.3f": ".%3N", "%3f": "%3N", "%B": "%b", "%h": "%b", "%A": "%a", "%Z": "%z",
  "%R": "%H:%M", "%X": "%T", "%r": "%I:%M:%S %p", "%D": "%m/%d/%y", "%x": "%F", "%c": "%a %b %e %T %Y", "%k": "%H",
  "%l": "%I", "%P": "%p", "%i": "%M", "%-d": "%e", "%": "%%",
};

/** The tokens of dayjs, Moment, Java and Go. A longer one comes before any that starts it. */
// prettier-ignore
const TOKENS = new Map([
  ["YYYY", "%Y"], ["yyyy", "%Y"], ["YY", "%y"], ["yy", "%y"], ["MMMM", "%b"], ["MMM", "%b"], ["MM", "%m"], ["M", "%m"],
  ["dddd", "%a"], ["ddd", "%a"], ["EEEE", "%a"], ["EEE", "%a"], ["DD", "%d"], ["dd", "%d"], ["D", "%e"], ["d", "%e"],
  ["HH", "%H"], ["H", "%H"], ["hh", "%I"], ["h", "%I"], ["mm", "%M"], ["m", "%M"], ["ss", "%S"], ["s", "%S"],
  ["SSS", "%3N"], ["Jan", "%b"], ["Mon", "%a"], ["PM", "%p"], ["A", "%p"], ["a", "%p"], ["ZZ", "%z"], ["Z", "%z"],
  ["2006", "%Y"], ["-0700", "%z"], ["000", "%3N"], ["01", "%m"], ["02", "%d"], ["15", "%H"], ["03", "%I"], ["04", "%M"],
  ["05", "%S"], ["_2", "%e"], ["3", "%I"], ["2", "%e"],
]);
/** Longest first, so that `Mon` is not taken for `M`. */
const TOKEN = new RegExp([...TOKENS.keys()].sort((one, other) => other.length - one.length).join("|"), "g");
const EXAMPLE = "%H:%M";

function ourDirective(directive: string): string {
  const withoutFlags = directive.replace(/[-_^#:.\d]/g, "");
  const known = [directive, OTHER_DIRECTIVES[directive], withoutFlags].find((each) => each && isTimePattern(each));
  return known ?? OTHER_DIRECTIVES[withoutFlags] ?? `%${directive}`;
}

/** Whether it has a directive, and none but ours. */
export function isTimePattern(pattern: string): boolean {
  return pattern.match(ANY_DIRECTIVE)?.every((directive) => DIRECTIVE_NAMES.includes(directive)) ?? false;
}

/** The pattern of ours that is nearest to another tool's. */
export function ourTimePattern(pattern: string): string {
  const isWords = /[^\W\dT_]/.test(pattern.replace(TOKEN, ""));
  const fromTokens = isWords ? EXAMPLE : pattern.replace(TOKEN, (token) => TOKENS.get(token)!);
  const ours = pattern.includes("%") ? pattern.replace(ANY_DIRECTIVE, ourDirective) : fromTokens;
  return isTimePattern(ours) ? ours : EXAMPLE;
}
