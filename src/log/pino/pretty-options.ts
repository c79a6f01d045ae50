// What to write in place of each option of pino-pretty.
import { faultError } from "../../core/index.js";

const ERRORS = "Remove it. Every error shows with its stack and its members";
const STYLES = `Write theme: "theme.yaml", and set the colours there`;

const INSTEAD: Readonly<Record<string, string>> = {
  append: "Remove it. A destination is always appended to",
  colorizeObjects: `Remove it, or style the fields in a format: "{level:$level} {msg} {...:cyan,dim}"`,
  crlf: "Remove it. A line always ends in a line feed",
  customColors: `${STYLES}, as in level: { audit: red }`,
  customLevels: `Remove it, since the logger's own levels show. For others write levels: { 35: "audit" }`,
  customPrettifiers: `Write a format with filters, such as format: "{msg} {size|bytes} {...}"`,
  errorLikeObjectKeys: ERRORS,
  errorProps: ERRORS,
  hideObject: `Write a format without {...}, such as format: "{time|time} {level|upper:$level} {msg}"`,
  ignore: `Write hide: ["req.headers", "id"]. pid and hostname are left out already`,
  include: `Write a format that names those fields, such as format: "{level|upper:$level} {msg} {id}"`,
  levelFirst: `Write format: "{level|upper:<5 $level} {time|time} {msg} {...}"`,
  levelKey: `Write keys: { level: "severity" }, with your key`,
  levelLabel: "Remove it. In a format, {level} is the level's name",
  messageFormat: `Write the whole line as a format, such as format: "{level|upper:$level} {req.url} {msg} {...}"`,
  messageKey: `Remove it, since the logger's own key is followed. For another write keys: { msg: "text" }`,
  minimumLevel: `Write level: "warn", with your level`,
  mkdir: "Remove it, and make the folder before the logger starts",
  singleLine: "Remove it. The fields are on the message's line already",
  sync: "Remove it. Each line is written at once",
  timestampKey: `Write keys: { time: "at" }, with your key`,
  translateTime: `Remove it for the local time of day, or write format: "{time|time('%F %T')} {level|upper:$level} {msg} {...}"`,
  useOnlyCustomProps: "Remove it. The logger's own levels show",
};

/** Names them all at once, so that one edit mends the config. */
export function refusePrettyOptions(names: readonly string[]): void {
  const advice = names.flatMap((name) => (Object.hasOwn(INSTEAD, name) ? `  ${name}: ${INSTEAD[name]}` : []));
  if (advice.length === 0) return;
  throw faultError({ code: "invalid_type", title: "These options are pino-pretty's own:", advice: advice.join("\n") });
}
