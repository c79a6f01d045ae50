export { logFormatter, pinoTransport as default, type LogOptions } from "./log/index.js";
