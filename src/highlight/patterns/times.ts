import { either, HEX, optional, raw, WORD_END, wordStart } from "./parts.js";
import { NOT_IN_FILE_NAME, NOT_IN_PATH } from "./paths.js";

const YEAR = raw`(?:19|2\d)\d\d`;
const MONTH = "(?:0[1-9]|1[0-2])";
const DAY = raw`(?:[0-2]\d|3[01])`;
const HOUR = raw`(?:[01]\d|2[0-4])`;
const MINUTE = raw`[0-5]\d`;
const SECOND = raw`[0-6]\d`;
const FRACTION = optional(raw`[.,]\d{1,9}`);

const WEEKDAY = "(?:Mon|Tues?|Wed(?:nes)?|Thu(?:rs)?|Fri|Sat(?:ur)?|Sun)(?:day)?";
const MONTH_NAME = either(
  "Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?",
  "Aug(?:ust)?|Sep(?:tember)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?",
);

/** Listed, since `POST` and `TEST` look like zones too. */
const ZONE_NAME = "(?:UTC|GMT|[ECMP][SD]T|[CEW]ES?T|[BIJK]ST|AE[SD]T|MSK)";
const OFFSET = `[-+]${HOUR}:?${MINUTE}`;
const ZONE = optional(
  "Z",
  ` ?${OFFSET}${optional(` ${ZONE_NAME}`)}`, // +01:00, +0000 UTC
  ` ${ZONE_NAME}${optional(OFFSET)}`, // UTC, GMT+0100
  raw`\+${HOUR}`, // +01
);
const AM_OR_PM = optional(raw`[ \u202f]?(?:[AP]M|[ap]m)`);

/** The `:44.123` of `04:47:44.123`. Some logs put a colon before the milliseconds. */
const SECONDS = `:${SECOND}${either(raw`:\d{3}`, FRACTION)}`;

/** `04:47`, `4:47:44.123 PM`, `04:47:44+01:00` */
const CLOCK = raw`\d?\d:${MINUTE}${optional(SECONDS)}${AM_OR_PM}${ZONE}`;

/** A clock with no date needs seconds or a two-digit hour. `3:16` is not one, nor the line and column of `a.js:10:12`. */
const IS_CLOCK_ALONE = either(raw`(?=\d?\d:\d\d:\d)`, raw`(?<!\w:)(?=${HOUR}:)`);

const NUMERIC_DATE = either(
  raw`\d{4}[-/]\d\d[-/]\d\d`, // 2026-03-04
  raw`${YEAR}\.${MONTH}\.${DAY}`, // 2026.03.04
  raw`${YEAR}\/\d\d?\/\d\d?`, // 2026/3/4
  raw`\d\d?\/\d\d?\/${YEAR}`, // 3/4/2026
  raw`${DAY}[-.]${DAY}[-.]${YEAR}`, // 04.03.2026
);

const NAMED_DATE = either(
  raw`${MONTH_NAME} [ \d]?\d${optional(`,? ${YEAR}`)}`, // Mar  4, and Mar 4, 2026
  raw`\d\d?[-/ ]${MONTH_NAME}[-/ ]${YEAR}`, // 04/Mar/2026
  raw`\d\d-${MONTH_NAME}-\d\d`, // 04-Mar-26
  `${YEAR}[- ]${MONTH_NAME}[- ]${DAY}`, // 2026-Mar-04
);

/** These are dates only before a clock. */
const SHORT_DATE = either(
  raw`\d\d?[-/.]\d\d?[-/.]\d\d`, // 17/06/09
  `${MONTH}[-/.]${DAY}`, // 03-17
  YEAR + MONTH + DAY, // 20260304
);

const BEFORE_CLOCK = "(?:[T_:-]|,? {1,2})";
/** The ` 2005` of `Sun Dec 04 04:47:44 2005`. */
const YEAR_AFTER_CLOCK = optional(` ${YEAR}${optional(` ${ZONE_NAME}`)}(?![-/])`);

const FORMS = either(
  raw`${NUMERIC_DATE}[-T_ ]${HOUR}[-.]${MINUTE}[-.]${SECOND}${FRACTION}Z?`, // 2005-06-14-10.26.37.865134
  NUMERIC_DATE + optional(BEFORE_CLOCK + CLOCK), // 2026-03-04T10:11:12Z
  optional(`${WEEKDAY},? {1,2}`) + NAMED_DATE + optional(BEFORE_CLOCK + CLOCK + YEAR_AFTER_CLOCK), // Wed Mar  4 10:11
  raw`(?<!\d[-/])${SHORT_DATE}${BEFORE_CLOCK}${CLOCK}`, // 17/06/09 20:10:40
  raw`${YEAR}${MONTH}${DAY}-\d\d?:\d\d?:\d\d?:\d{1,3}`, // 20171224-0:0:0:240
  `${YEAR}${MONTH}${DAY}T${HOUR}${MINUTE}${SECOND}${FRACTION}${ZONE}`, // 20260304T101112Z
  raw`^\d\d${MONTH}${DAY} ${HOUR}${MINUTE}${SECOND}`, // 081109 203615, at the start of a line
  IS_CLOCK_ALONE + CLOCK, // 10:11:12
);

// A time is never a part of a longer chain, such as a MAC address or a version. An ISO date may follow anything.
const NOT_AFTER_DIGITS = either(raw`(?<!\d[.:]|-\d\d?-|\b${HEX}{2}:)`, raw`(?=${YEAR}-\d\d-)`);
const NOT_BEFORE_DIGITS = raw`${WORD_END}(?![.:]\d|:${HEX}{2}\b)`;

/** How every form opens: with digits and a separator, or with the name of a day or a month. */
const OPENING = either(raw`\d{1,8}[-/.:T ][\dA-Z]`, "[A-Z][a-z]{2,8}[, ]");

export const TIME = wordStart(OPENING) + NOT_AFTER_DIGITS + NOT_IN_PATH + FORMS + NOT_BEFORE_DIGITS + NOT_IN_FILE_NAME;
