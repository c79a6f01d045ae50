import { toText, typeError } from "../core/index.js";
import { checkOptionNames, isObject } from "../text/index.js";
import { recordOf } from "./readers/object.js";
import { logSettings, type LogOptions } from "./settings.js";
import { LogStream } from "./stream/stream.js";
import { logThemeOf } from "./theme.js";

export const OPTION_NAMES = ["format", "theme", "level", "hide", "keys", "levels", "from", "locale", "col"];

/** Where winston's transports look for the text of a record. */
const WINSTON_TEXT = Symbol.for("message");

// It is no interface, since a user's declarations could not name one.
type Formatter<Shown> = {
  (entry: string | object): Shown;
  /** Makes the function a winston format too. It leaves out a record below `level`, which `format.printf` cannot. */
  transform<Info extends object>(info: Info): Info | false;
};

export function logStreamOf(options: LogOptions, ownLevels?: Readonly<Record<string, number>>): LogStream {
  if (!isObject(options)) throw typeError("The options", "an object", options);
  checkOptionNames(Object.keys(options), OPTION_NAMES);
  return new LogStream(logSettings(options, logThemeOf(options.theme, options.format, options.col), ownLevels));
}

function showObject({ records }: LogStream, given: object): string | undefined {
  try {
    return records.show(records.recognize(recordOf(given)));
  } catch {
    // A getter or a proxy has thrown where the logger's keys were looked for. The line itself can cope with that.
    return records.showAsItIs(given);
  }
}

/**
 * A function that shows a log's line or record as `colfmt log` does, with no last line break. It gives `undefined` for
 * a record below `level`. It never throws, and never changes a record.
 *
 * @example
 * const show = logFormatter({ hide: ["req.headers"] });
 * show('{"level":30,"msg":"up"}');
 * winston.createLogger({ format: show });
 */
export function logFormatter(options?: LogOptions & { readonly level?: undefined }): Formatter<string>;
export function logFormatter(options?: LogOptions): Formatter<string | undefined>;
export function logFormatter(options: LogOptions = {}): Formatter<string | undefined> {
  const stream = logStreamOf(options);
  function show(entry: string | object): string | undefined {
    if (isObject(entry)) return showObject(stream, entry);
    const text = toText(entry);
    const output = stream.write(text.endsWith("\n") ? text : `${text}\n`) + stream.endFile();
    return output === "" ? undefined : output.slice(0, -1);
  }
  function transform<Info extends object>(info: Info): Info | false {
    const text = show(info);
    return text !== undefined && Object.assign(info, { [WINSTON_TEXT]: text });
  }
  return Object.assign(show, { transform });
}
