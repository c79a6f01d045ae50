// What other folders may use of this one.
export { logFormatter } from "./formatter.js";
export { namesNumber } from "./level-options.js";
export { LOG_SOURCES, logSettings, type LogOptions } from "./settings.js";
export { LogStream } from "./stream/stream.js";
export { pinoTransport } from "./pino/transport.js";
