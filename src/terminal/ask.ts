// Asks the terminal a question, and leaves stdin as it was.
import type { ReadStream } from "node:tty";
import { replaceMethod } from "./replace-method.js";

/** Every terminal answers this, and answers come in order. So its answer ends the wait if the real question is ignored. */
const LAST_QUESTION = "\x1b[c";
/* eslint-disable no-control-regex -- replies are made of controls */
const LAST_ANSWER = /\x1b\[\?[\d;]*c/;
/** The two answers, also if the time ran out inside one. */
const ANSWERS = /\x1b\]11;[^\x07\x1b]*(?:\x07|\x1b\\?|$)|\x1b\[\?[\d;]*(?:c|$)|\x1b\]1{0,2}$/g;
/* eslint-enable no-control-regex */

/** In raw mode these keys arrive as bytes. */
const SIGNALS = { "\x03": "SIGINT", "\x1a": "SIGTSTP", "\x1c": "SIGQUIT" };
/** After such a key the answers get this long, so that they are not left for the shell. */
const GRACE_MILLISECONDS = 100;

/**
 * Diverts stdin's bytes to `take`, and returns a function that undoes this. A `data` listener would not do: it would
 * make stdin flow, and the program's own listeners would see the answers.
 */
function tap(stdin: ReadStream, take: (bytes: string) => void): () => void {
  const push = stdin.push.bind(stdin);
  let isTapped = true;
  const restore = replaceMethod(stdin as unknown as Record<string, unknown>, "push", (chunk) => {
    if (!isTapped || !chunk) return push(chunk);
    // In Bun the chunk is no Buffer.
    take(Buffer.from(chunk as Uint8Array).toString("latin1"));
    return true;
  });
  stdin.read(0);
  // Bun only starts to read at this event. To emit it does not make stdin flow.
  if (process.versions.bun) stdin.emit("resume");
  return () => {
    isTapped = false;
    restore();
    // At this event Node stops reading unless stdin flows, so the process can end. `pause()` would outlast this call.
    if (stdin.listenerCount("readable") === 0) stdin.emit("pause");
  };
}

/** All that arrives until the last answer or the timeout, a character for each byte. */
function listen(stdin: ReadStream, question: string, timeout: number, signalKeys: readonly string[]): Promise<string> {
  return new Promise((resolve) => {
    let input = "";
    const timers = [setTimeout(finish, timeout)];
    const untap = tap(stdin, (bytes) => {
      input += bytes;
      if (LAST_ANSWER.test(input)) finish();
      else if (signalKeys.some((key) => bytes.includes(key))) timers.push(setTimeout(finish, GRACE_MILLISECONDS));
    });
    function finish(): void {
      timers.forEach(clearTimeout);
      untap();
      resolve(input);
    }
    process.stdout.write(question + LAST_QUESTION);
  });
}

/** The terminal's answer, with whatever was typed meanwhile. Those keys also go on to stdin, or raise their signal. */
export async function askTerminal(stdin: ReadStream, question: string, timeout: number): Promise<string> {
  const wasRaw = stdin.isRaw;
  const signals = wasRaw ? [] : Object.entries(SIGNALS);
  stdin.setRawMode(true);
  const keys = signals.map(([key]) => key);
  const input = await listen(stdin, question, timeout, keys).finally(() => stdin.setRawMode(wasRaw));

  const typed = input.replace(ANSWERS, "");
  const [, signal] = signals.find(([key]) => typed.includes(key)) ?? [];
  if (signal) process.kill(process.pid, signal);
  else if (typed) stdin.push(Buffer.from(wasRaw ? typed : typed.replaceAll("\r", "\n"), "latin1"));
  return input;
}
