// Numbers, quoted text, keys and UUIDs.
import { either, HEX, optional, raw, WORD, WORD_END, wordStart } from "./parts.js";
import { NOT_IN_FILE_NAME, NOT_IN_PATH } from "./paths.js";

/** `1,234,567`, but no part of the list `1,234,5` */
const THOUSANDS = raw`(?<!\d,)[1-9]\d{0,2}(?:,\d{3}){1,8}(?!,?\d)`;
const DECIMAL = raw`${either(THOUSANDS, raw`\d+`)}(?:\.\d+)?`;
const EXPONENT = raw`[eE][-+]?\d{1,3}`;
const UNIT = either("[mµμun]?s", "min", "[mh]", raw`(?:[kKMGTP]i?)?B(?:\/s)?`, "[kKMGT]i?", "%");
/** The `1h2m` of `1h2m3.5s`. */
const LARGER_UNITS = raw`(?:\d{1,4}[dhm](?=\d{1,2}[.hms])){0,3}`;

const SIGN = optional(raw`(?<![-+)\]])[-+]`);
const HEXADECIMAL = `0[xX]${HEX}+`;
const QUANTITY = LARGER_UNITS + DECIMAL + optional(EXPONENT) + optional(UNIT);

/** Digits that are joined to a word are a part of a name or a version: `v1.2.3`, `node-69`, `lambda$0`, `HTTP/1.1`. */
const NOT_AFTER_NAME = raw`(?<![${WORD}.]|[${WORD}][-$%]|[a-zA-Z]\/)`;
const NOT_BEFORE_NAME = raw`${WORD_END}(?![-.%][${WORD}])`;

/** Groups between colons, such as `0000:00:1f` or `ff:15:7b`, are one code. Yet `a.js:1:67` has a line and a column. */
const NOT_IN_CODE = [
  raw`(?!(?<![a-z>]:)\d{1,9}:${HEX}{1,9}\b|\d\d:${HEX}{2}:${HEX}{2}\b)`, // groups follow
  raw`(?<!(?<![\w:])\d{1,9}:)`, // one group comes before
  raw`(?<!\d:${HEX}{1,9}:|(?<![\w.])${HEX}{2}:${HEX}{2}:)`, // several come before
].join("");

/** A quick test that spares most of a line the slower guards. */
const MAY_BE_NUMBER = raw`(?=[-+]?\d)`;

/** `42`, `-1.5`, `1,234`, `1e-5`, `0x1f`, `250ms`, `3GiB` */
export const NUMBER =
  MAY_BE_NUMBER + NOT_AFTER_NAME + NOT_IN_CODE + SIGN + either(HEXADECIMAL, QUANTITY) + NOT_BEFORE_NAME;

/** `"say \"hi\""`. A quote after a digit means inches, and opens nothing. */
const DOUBLE_QUOTED = raw`"(?<![\\\d]")[^"\\]*(?:\\.[^"\\]*){0,9999}"`;
/** `'a'`, but not the apostrophes of `it's Ann's` */
const SINGLE_QUOTED = raw`'(?<![${WORD}]')[^']*(?:\b'\b[^']*){0,3}'${WORD_END}`;

export const QUOTED = either(DOUBLE_QUOTED, SINGLE_QUOTED);

/** The `user.id` of `user.id=7`, but not the `a` of `a==b`. */
const LOGFMT_KEY = raw`(?<![${WORD}.-])(?![\d.-])[${WORD}.-]+(?==(?!=))`;
/** The `"id"` of `"id": 7`. */
const JSON_KEY = raw`"[${WORD}.@-]+"(?= ?:)`;

export const KEY = either(LOGFMT_KEY, JSON_KEY);

const UUID_DIGITS = `${HEX}{8}(?:-${HEX}{4}){3}-${HEX}{12}`;

/** `123e4567-e89b-12d3-a456-426614174000` */
export const UUID = wordStart(`${HEX}{8}-`) + NOT_IN_PATH + UUID_DIGITS + WORD_END + NOT_IN_FILE_NAME;
