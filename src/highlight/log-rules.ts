import { checkOptionNames, isObject } from "../text/checks.js";
import {
  compileOneItem,
  typeError,
  type CheckedSpec,
  type CountedFault,
  type Inferred,
  type SpecArgument,
} from "../core/index.js";
import type { Rule } from "./rules.js";

const { raw } = String;

const MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";
const CLOCK = raw`\d\d:\d\d:\d\d(?:[.,]\d{1,9})?(?:Z| ?[-+]\d\d:?\d\d\b)?`;
const DATE = raw`\d{4}[-/]\d\d[-/]\d\d|\d\d\/${MONTH}\/\d{4}|${MONTH} [ \d]?\d`;
const HEXTETS = raw`[\da-f]{1,4}(?::[\da-f]{1,4}){0,6}`;

function anyOf(...patterns: string[]): RegExp {
  return new RegExp(patterns.join("|"));
}

/** In capitals anywhere; in small letters only where a level stands: `level=warn`, `"level":"warn"`, `[warn]`, `warn:`. */
function level(words: string): RegExp {
  const capitalized = words.replace(/\b\w/g, (initial) => initial.toUpperCase());
  const labelled = raw`(?<=(?:level|lvl|severity)"?[=:] ?"?|\[)(?:${words}|${capitalized})\b`;
  return anyOf(raw`\b(?:${words.toUpperCase()})\b`, labelled, raw`\b(?:${words}|${capitalized})(?=:)`);
}

// Later rules lie on top. Each colour has a contrast of 3 or more on both black and white, since a filter cannot ask
// its terminal which it has. A pattern that repeats can start only at the start of a word, so its time is linear.
const RULES = {
  number: { style: "133", match: /(?<![\w.])\d+(?:\.\d+)?(?:[mµun]?s|[kKMGT]i?B|%)?(?!\w|\.\d)/ },
  quoted: { style: "28", match: /(?<!\\)"[^"\\]*(?:\\.[^"\\]*){0,999}"|(?<!\w)'[^']*'(?!\w)/ },
  key: { style: "30", match: /(?<![\w.-])[A-Za-z_][\w.-]*(?==)|"[\w.@-]+"(?= ?:)/ },
  path: {
    style: "32",
    match: anyOf(
      raw`(?<![\w/.:<~-])(?:~|\.\.?)?\/[\w.@][\w.@+~%/-]*(?<!\.)`,
      raw`(?<![\w/.-])[\w.-]+\/[\w./-]*\.[a-z]{1,5}\b`,
      raw`\b[A-Z]:\\[\w.\\-]+`,
    ),
  },
  uuid: { style: "97", match: /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b/i },
  time: { style: "244", match: anyOf(raw`\b(?:${DATE})(?:[T :]${CLOCK}|\b)`, raw`(?<![\w:])${CLOCK}(?!:?\w)`) },
  address: {
    style: "136",
    match: anyOf(
      raw`(?<![\w./])(?:\d{1,3}\.){3}\d{1,3}(?::\d{1,5})?(?!\w|\.\d)`,
      raw`(?<![\w:])(?=[a-f:]{0,9}\d)(?:(?:[\da-f]{1,4}:){5,7}[\da-f]{1,4}|(?:${HEXTETS})?::(?:${HEXTETS})?)(?![\w:])`,
      raw`(?<![\w.+-])[\w.+-]{1,64}@(?:[a-z\d-]{1,63}\.){1,8}[a-z]{2,24}\b`,
    ),
  },
  url: { style: "32 underline", match: /\b[a-z]{2,12}:\/\/[^\s"'<>]*[^\s"'<>.,;:)\]]/ },
  debug: { style: "244", match: level("debug|trace|verbose") },
  info: { style: "28 bold", match: level("info|notice") },
  warn: { style: "166 bold", match: level("warning|warn") },
  error: { style: "160 bold", match: level("error|err|fatal|panic|critical|crit|alert|emerg") },
};

export type LogRuleName = keyof typeof RULES;

export const LOG_RULE_NAMES = Object.keys(RULES) as LogRuleName[];

type Checked<Overrides> = {
  readonly [Name in keyof Overrides]: Name extends LogRuleName
    ? CheckedSpec<Overrides[Name], CountedFault<Overrides[Name], 1>>
    : unknown;
};

/**
 * Rules for an ordinary log. `overrides` restyles them by name, and may be a theme or one of its groups.
 *
 * @example highlighter(logRules({ error: "wbor", number: false }));
 */
export function logRules<const Overrides extends object = { readonly [Name in LogRuleName]?: SpecArgument }>(
  overrides?: ([Overrides] extends [infer Given] ? Checked<Given> : never) | Inferred<Overrides>,
): (Rule & { readonly name: LogRuleName })[];
export function logRules(overrides: unknown = {}): (Rule & { readonly name: LogRuleName })[] {
  if (!isObject(overrides)) throw typeError("The overrides", "an object", overrides);
  const given = new Map<string, unknown>(Object.entries(overrides));
  // A theme has other names too, but a spec that is written out can only be meant for a rule.
  const spelledOut = [...given].flatMap(([name, spec]) => (typeof spec === "string" || spec === false ? name : []));
  checkOptionNames(spelledOut, LOG_RULE_NAMES);
  return LOG_RULE_NAMES.map((name) => {
    const style = (given.get(name) ?? RULES[name].style) as SpecArgument;
    compileOneItem(style);
    return { name, match: RULES[name].match, style };
  });
}
