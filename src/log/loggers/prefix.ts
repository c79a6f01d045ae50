// Tells a prefix, such as `web-1 | `, from a sentence that ends in JSON.
import { plain } from "../../core/index.js";
import { logRules } from "../../highlight/index.js";
import { logLevelOf } from "../../record/index.js";
import { lazy } from "../../text/index.js";
import { aliasOf, namedNumberOf, type AddedLevels } from "./levels.js";

/** No list of names and times is longer. */
const PREFIX_LENGTH = 1024;
/** What Kubernetes' runtimes write after the time. */
const STREAM_TAG = /\bstd(?:out|err) [FP] /;
const WORD = /^[a-z]+:?$/i;
const NUMBER = /^\d+:?$/;
/** `web-1`, `app.log:12:`, `[api]`, `@acme/web:dev:`, `sshd[81]:`. It has more than letters, and ends no sentence. */
const NAME = /^(?:\[[\w@~+#.:/\\-]+\]|[\w@~+#.:/\\-])+(?<![.])$/;

function patternsOf(...names: string[]): RegExp[] {
  return logRules().flatMap(({ name, match }) => (names.includes(name) ? new RegExp(match as RegExp, "g") : []));
}

const timePattern = lazy(() => patternsOf("time")[0]!);
const severePatterns = lazy(() => patternsOf("warn", "error"));

/** One plain word may be a service's name, as in `web | `. `Failed:`, `got 500` and `no reply` are sentences. */
function areNames(tokens: readonly string[], endsInBar: boolean): boolean {
  const [word, secondWord] = tokens.filter((token) => WORD.test(token));
  if (secondWord !== undefined || !tokens.every((token) => NAME.test(token))) return false;
  if (word === undefined || endsInBar) return true;
  return word === word.toLowerCase() && !tokens.some((token) => NUMBER.test(token));
}

/** The words in a prefix that are levels, or `undefined` if the text may be more than a prefix. */
export function levelWordsOfPrefix(prefix: string, added: AddedLevels): string[] | undefined {
  const text = plain(prefix).trim();
  if (text.length > PREFIX_LENGTH) return undefined;
  const isLevel = (word: string): boolean =>
    /^[a-z]/i.test(word) && Boolean(logLevelOf(word) ?? aliasOf(word, added) ?? namedNumberOf(word, added));
  const bare = (token: string): string => token.replace(/^\[|\]?:?$/g, "");
  const timeless = `${text} `.replace(timePattern(), "").replace(STREAM_TAG, "").replaceAll("[]", "");
  const tokens = timeless.split(/[\s|]+/).filter(Boolean);
  const others = tokens.filter((token) => !isLevel(bare(token)));
  // The log rules also know `TypeError:` and klog's `E0304`.
  const isSevere = severePatterns().some((pattern) =>
    Array.from(text.matchAll(pattern)).some(([word]) => !tokens.some((token) => bare(token) === word && isLevel(word))),
  );
  return !isSevere && areNames(others, text.endsWith("|")) ? tokens.map(bare).filter(isLevel) : undefined;
}
