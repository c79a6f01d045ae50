// Tells a prefix, such as `web-1 | `, from a sentence that ends in JSON.
import { plain } from "../../core/index.js";
import { logRules } from "../../highlight/index.js";
import { logLevelOf } from "../../record/index.js";
import { lazy } from "../../text/index.js";
import { aliasOf, namedNumberOf, type AddedLevels } from "./levels.js";

/** Longer text is no list of names and times. */
const MAX_PREFIX_LENGTH = 1024;
/** What Kubernetes' runtimes write after the time. */
const STREAM_TAG = /\bstd(?:out|err) [FP] /;
const WORD = /^[a-z]+[:.]*$/i;
/** `web-1`, `app.log:12:`, `[api]`, `@acme/web:dev:`. */
const NAME = /^(?:\[[\w@~+#$.:/\\-]+\]|[\w@~+#.:/\\-])+(?<!\.)$/;
/** Two prefixes have a plain word beside a name: syslog's `host sshd[81]:`, and stern's `web-7d4b nginx`. */
const HOST_AND_PROGRAM = /^[\w.-]+ [\w./-]+\[\d+\]:$/;
const POD_AND_CONTAINER = /^(?=\S*\d)[a-z\d-]+-[a-z\d]{4,} [a-z]+$/;

function patternsOf(...names: string[]): RegExp[] {
  return logRules().flatMap(({ name, match }) => (names.includes(name) ? new RegExp(match as RegExp, "g") : []));
}

const timePattern = lazy(() => patternsOf("time")[0]!);
const severePatterns = lazy(() => patternsOf("warn", "error"));

/** A plain word may be a message, as in `failed: `. It is a name only if the rest of the prefix marks it as one. */
function areNames(tokens: readonly string[], isMarked: boolean): boolean {
  const wordCount = tokens.filter((token) => WORD.test(token)).length;
  if (wordCount > 1 || !tokens.every((token) => NAME.test(token))) return false;
  const text = tokens.join(" ");
  return wordCount === 0 || isMarked || HOST_AND_PROGRAM.test(text) || POD_AND_CONTAINER.test(text);
}

/** The words in a prefix that are levels, or `undefined` if the text may be more than a prefix. */
export function levelWordsOfPrefix(prefix: string, added: AddedLevels): string[] | undefined {
  const text = plain(prefix).trim();
  if (text.length > MAX_PREFIX_LENGTH) return undefined;
  const isLevel = (word: string): boolean =>
    /^[a-z]/i.test(word) && Boolean(logLevelOf(word) ?? aliasOf(word, added) ?? namedNumberOf(word, added));
  const bare = (token: string): string => token.replace(/^\[|\]?:?$/g, "");
  const timeless = `${text} `.replace(timePattern(), "").replace(STREAM_TAG, "").replaceAll("[]", "");
  const tokens = timeless.split(/[\s|]+/).filter(Boolean);
  const levels = tokens.map(bare).filter(isLevel);
  const others = tokens.filter((token) => !isLevel(bare(token)));
  // The log rules also know `TypeError:` and klog's `E0304`.
  const marked = severePatterns().flatMap((pattern) => text.match(pattern) ?? []);
  const isSevere = marked.some((word) => !levels.includes(word));
  // A service's name ends in a bar, as in `web | `, and a logger's name follows its level, as in `INFO main: `.
  return !isSevere && areNames(others, text.endsWith("|") || levels.length > 0) ? levels : undefined;
}
