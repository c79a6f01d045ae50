// Hears the config that a pino logger sends to its transport's worker, before its first line.
import { isObject } from "../../text/index.js";

export interface PinoConfig {
  readonly messageKey?: string;
  readonly levels?: { readonly values: Readonly<Record<string, number>> };
}

const REPLAY_MILLISECONDS = 10;

export function configIn(message: unknown): PinoConfig | undefined {
  const { code, config } = (isObject(message) ? message : {}) as { code?: unknown; config?: PinoConfig };
  return code === "PINO_CONFIG" ? config : undefined;
}

/**
 * Gives a function for the config so far, or `undefined` outside pino's worker. It never waits, since a transport
 * that no logger uses gets no config.
 */
export function listenForConfig(): (() => PinoConfig) | undefined {
  const { parentPort: port, receiveMessageOnPort, workerData } = process.getBuiltinModule("node:worker_threads");
  // pino says so to the worker as a whole. With several targets, none of them gets it as an option.
  if (!port || !workerData?.workerData?.pinoWillSendConfig) return undefined;
  let heard: PinoConfig | undefined;

  const hear = (message: unknown): void => {
    heard = configIn(message);
    if (!heard) return;
    port.off("message", hear);
    // The config comes once, and a target that is still loading would wait for it for ever. So it is repeated until
    // a listener stays, which thread-stream's does once all targets are ready.
    const timer = setInterval(() => {
      port.emit("message", message);
      if (port.listenerCount("message") > 0) clearInterval(timer);
    }, REPLAY_MILLISECONDS).unref();
  };
  port.on("message", hear);

  return () => {
    // Lines come through shared memory, and can overtake the message.
    const waiting = heard ? undefined : receiveMessageOnPort(port);
    if (waiting) port.emit("message", waiting.message);
    return heard ?? {};
  };
}
