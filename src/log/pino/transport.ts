import { ColError } from "../../core/index.js";
import { isRecord, logLevelOf } from "../../record/index.js";
import { checkOptionNames, Decoder } from "../../text/index.js";
import { logStreamOf, OPTION_NAMES } from "../formatter.js";
import type { LogOptions } from "../settings.js";
import type { LogStream } from "../stream/stream.js";
import { configIn, listenForConfig, type PinoConfig } from "./config.js";
import { colFor, descriptorOf, writeTo } from "./destination.js";
import { refusePrettyOptions } from "./pretty-options.js";

const STDOUT = 1;
const STDERR = 2;
/** What pino and thread-stream add to the user's options. */
const ADDED_OPTIONS = ["$context", "pinoWillSendConfig", "dedupe"];

interface TransportOptions extends LogOptions {
  /** A file to append to, or a file descriptor. By default it is stdout. */
  readonly destination?: string | number | undefined;
  /** By default there is colour if the destination is a terminal. */
  readonly colorize?: boolean | undefined;
}

/** An app that exits at once never hears of a worker's error, so a bad option is also reported here. */
function reporting<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof ColError) writeTo(STDERR, `colfmt/log: ${error.message}\n`);
    throw error;
  }
}

function streamFor(options: LogOptions, { messageKey = "msg", levels }: PinoConfig): LogStream {
  const ownLevels = { ...levels?.values };
  // pino writes its custom levels over the option `levels`, and there they would be misread.
  const given = Object.entries<unknown>(isRecord(options.levels) ? options.levels : {}).filter(([name, value]) => {
    const isPinos = typeof value === "number" && (ownLevels[name] === value || !logLevelOf(value));
    if (isPinos) ownLevels[name] = value;
    return !isPinos;
  });
  const followsKey = messageKey !== "msg" && (options.keys === undefined || isRecord(options.keys));
  return logStreamOf(
    {
      ...options,
      ...(isRecord(options.levels) && { levels: Object.fromEntries(given) as Record<string, string> }),
      ...(followsKey && { keys: { ...options.keys, msg: options.keys?.msg ?? messageKey } }),
    },
    ownLevels,
  );
}

function openTransport(given: TransportOptions): { write(lines: string): boolean } {
  const entries = Object.entries(given).filter(([name, value]) => !ADDED_OPTIONS.includes(name) && value !== undefined);
  const names = entries.map(([name]) => name);
  refusePrettyOptions(names);
  checkOptionNames(names, [...OPTION_NAMES, "destination", "colorize"]);
  const { destination = STDOUT, colorize, ...rest }: TransportOptions = Object.fromEntries(entries);
  const descriptor = descriptorOf(destination);
  const options = { col: colFor(descriptor, colorize), ...rest };

  // In a worker the options are checked now, but `level` may be a custom one that only the config will name.
  let configToCome = listenForConfig();
  let log = streamFor(configToCome ? { ...options, level: undefined } : options, {});
  function show(lines: string): void {
    if (configToCome) log = reporting(() => streamFor(options, configToCome!()));
    configToCome = undefined;
    writeTo(descriptor, log.write(lines));
  }

  const { Writable } = process.getBuiltinModule("node:stream");
  const decoder = new Decoder("stream");
  const stream = new Writable({
    write(chunk: Uint8Array, _encoding, done) {
      show(decoder.decode(chunk));
      done();
    },
    final(done) {
      show(decoder.flush());
      writeTo(descriptor, log.endFile());
      if (typeof destination === "string") process.getBuiltinModule("node:fs").closeSync(descriptor);
      done();
    },
  });
  // With no worker, as in `pino(transport())`, the logger sends its config to the stream itself.
  return stream.on("message", (message: unknown) => {
    const config = configIn(message);
    if (config) configToCome = () => config;
  });
}

/**
 * A stream that shows pino's lines. It takes the options of `logFormatter`, and also `destination` and `colorize`.
 *
 * @example pino({ transport: { target: "colfmt/log", options: { theme: "app.yaml" } } });
 */
export function pinoTransport(options: TransportOptions = {}): { write(lines: string): boolean } {
  return reporting(() => openTransport(options));
}
