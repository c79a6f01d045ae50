// Levels, and the lines of a stack trace that say what went wrong.
import { LEVEL_TABLE, type LevelSpellings } from "../../record/index.js";
import { either, optional, raw, WORD_END, wordStart } from "./parts.js";
import { NOT_IN_FILE_NAME, NOT_IN_PATH } from "./paths.js";

/** The text before and after a word that makes it a level. */
type Place = readonly [before: string, after: string];

const QUOTE = optional(raw`\\?["']`);
const LABEL = either("[Ll]evel(?:_?[Nn]ame)?", "LEVEL", "lvl", "[Ss]everity(?:_?[Tt]ext)?", "@l");

/** Where a word is a field of its own. */
const FIELDS: Place[] = [
  [`${LABEL}${QUOTE} ?[=:] ?${QUOTE}`, ""], // level=warn, "LogLevel":"Error"
  [raw`\[ ?`, raw` {0,8}[\]:]`], // [warn]
  [raw`\[\w{0,32}:`, raw`\]`], // [core:error]
  ["<", ">"], // <warn>
  [raw`\t`, raw` {0,8}(?:\t|$)`], // between tabs
  ["^", raw`\t`], // before the first tab
  [raw`\| ?`, raw` {0,8}\|`], // | warn |
];

/** Where a word opens a message. */
const SENTENCES: Place[] = [
  [raw`(?<!\w[-.]|::)`, ":(?!:)"], // warning: low disk, but not std::error::Error
  ["", raw` ?\[[\w-]{1,48}\]:`], // error[E0308]:
  ["", raw` [A-Z]{1,5}\d{3,5}:`], // error TS2322:
  [raw`:\d\d(?:[.,]\d{1,9})?Z?[,\]]? {1,2}`, " "], // 04:30:31, Info
  [raw`\d:\d{1,4} {2,8}`, "  "], // 1:5  error  as ESLint prints it
  ["^npm ", " "], // npm warn
];

/** The words as `warn` and as `Warn`. */
function inSmallLetters(words: string): string {
  const capitalized = words.replace(/\b\w/g, (initial) => initial.toUpperCase());
  return either(words, capitalized);
}

/** A word in one of the places. The word is tested first, since that rules out most text at once. */
function placed(word: string, places: readonly Place[]): string {
  const tests = places.map(([before, after]) => `(?<=${before}${word})(?=${after})`);
  return `${word}${WORD_END}${either(...tests)}`;
}

/** `META-INF` and `X-TRACE-ID` are names. */
function unhyphenated(capitals: string): string {
  return `(?<![A-Z]-)${capitals}${WORD_END}(?!-[A-Z]{2})`;
}

/** Matches the levels that have a rule's style. */
function levelsOf(rule: LevelSpellings["rule"]): string {
  const rows = Object.values(LEVEL_TABLE).filter((row) => row.rule === rule);
  const choices = (column: "words" | "codes"): string => rows.flatMap((row) => row[column].split(" ")).join("|");
  const letters = rows.map(({ letter }) => letter).join("");
  const words = choices("words");
  const allWords = `${words}|${choices("codes")}`;
  const capitals = either(allWords.toUpperCase());
  const spelledOut = either(
    unhyphenated(capitals),
    placed(inSmallLetters(allWords), FIELDS),
    placed(inSmallLetters(words), SENTENCES),
  );
  return either(
    raw`(?=${capitals}|${inSmallLetters(allWords)})${NOT_IN_PATH}${spelledOut}${NOT_IN_FILE_NAME}`,
    raw`${capitals}(?=\])(?<=\/${capitals})`, // [main/INFO]
    raw`[${letters}]\d{4}(?= \d\d:\d\d:\d\d)`, // klog: E0304 10:11:12
    raw`[${letters}](?= )(?<=:\d\d\.\d{3,6}(?: {1,6}\d{1,7}){2} .)`, // logcat: 16:13:38.811  1702  2395 E Tag:
    raw`[${letters}](?=\/[\w. -]{1,64}(?:\( {0,6}\d{1,7}\))?: )(?<=(?:^|\d ).)`, // logcat: E/Tag( 1702):
  );
}

const SUFFIX = "(?:Exception|Error|Throwable)";
const PACKAGE = raw`(?:[\w$]{1,64}\.){1,16}`;
const CAPITALIZED = raw`[A-Z][\w$]{0,96}`;
/** A quick test that spares most words the slower guards. */
const MAY_BE_EXCEPTION = raw`(?<![\w$./])(?=[\w$.]+${SUFFIX})`;
const NOT_IN_FRAME = raw`(?<!\bat (?:new )?)`;
/** What follows a name may show it to be a file, a method or a key: `IOError.java`, `GetLastError(`, `"HasError":`. */
const END_OF_CLASS = raw`${WORD_END}(?!\.[\w<]|[$(=/]|":)`;
/** `java.io.IOException`, `sqlite3.Error`, `ValueError` */
const EXCEPTION_CLASS = either(PACKAGE + optional(CAPITALIZED), CAPITALIZED) + SUFFIX + END_OF_CLASS;

/** After these words, a class of any name is an exception: `Caused by: app.Timeout`. */
const CAUSE = `(?<=Caused by: )${PACKAGE}${CAPITALIZED}(?=:|$)`;

const FAILURE = either(
  CAUSE,
  MAY_BE_EXCEPTION + NOT_IN_PATH + NOT_IN_FRAME + EXCEPTION_CLASS,
  "Exception(?=:| in thread)",
  "(?:Caused by|Suppressed)(?=:)",
  raw`Traceback \(most recent call last\)`,
  "^(?:KeyboardInterrupt|StopIteration|SystemExit)(?=:|$)",
  "panicked(?= at )",
  raw`FAILED${WORD_END}(?<=(?:^|\s)FAILED)(?![-.]\w)`, // pytest, Gradle
  "Segmentation fault",
);

/** `DeprecationWarning:` */
const WARNING_CLASS = raw`[A-Z][A-Za-z]{1,48}Warning(?=:)`;

const AT_WORD = wordStart("[A-Za-z]");

export const DEBUG = AT_WORD + levelsOf("debug");
export const INFO = AT_WORD + levelsOf("info");
export const WARN = AT_WORD + either(WARNING_CLASS, levelsOf("warn"));
export const ERROR = AT_WORD + either(FAILURE, levelsOf("error"));
