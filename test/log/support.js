import { createCol } from "colfmt";
import { logFormatter } from "colfmt/log";

export const AT = "2026-03-04T14:03:07.25Z";
/** The same moment, in seconds since 1970. */
export const SECONDS = 1772632987.25;

export const NO_COLOR = createCol({ level: 0 });
export const COLOR = createCol({ level: 2 });

/** The default line, but in UTC, so that a test sees which time was taken. */
export const FORMAT = "{?{time|utc} }{?{level|upper:<5} }{msg} {...}";
export const CLOCK = "14:03:07.250";

export const shown = (entry, options) => logFormatter({ format: FORMAT, col: NO_COLOR, ...options })(entry);

/** A JSON object from pairs, in which a key may repeat. */
export const jsonOf = (pairs) => `{${pairs.map((pair) => pair.map((part) => JSON.stringify(part)).join(":"))}}`;
