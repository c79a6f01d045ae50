// UTF-8 that loses nothing: a byte that is not UTF-8 travels through a string as a lone surrogate, U+DC80 to U+DCFF.
import { Joiner } from "../../core/index.js";
import { lazy } from "../lazy.js";

const STRAY_BASE = 0xdc00;
// With `u`, half of a pair is no match. A run is bounded, since each character of it takes room on the engine's stack.
const STRAY_RUN = /[\udc80-\udcff]{1,1024}/gu;

type ByteRange = readonly [least: number, most: number];

const CONTINUATION_RANGE: ByteRange = [0x80, 0xbf];
/** After these first bytes a narrower range rules out overlong forms, surrogates and code points past U+10FFFF. */
const SECOND_BYTE_RANGES: Record<number, ByteRange> = {
  0xe0: [0xa0, 0xbf],
  0xed: [0x80, 0x9f],
  0xf0: [0x90, 0xbf],
  0xf4: [0x80, 0x8f],
};

const decoder = lazy(() => new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }));
const encoder = lazy(() => new TextEncoder());
const windows1252 = lazy(() => new TextDecoder("windows-1252"));

/** How many bytes a character has that starts with this one, or 0 if none starts so. */
function promisedLength(lead: number): number {
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The length of the character at an index, or 0 if the bytes there are not UTF-8. */
function characterLength(bytes: Uint8Array, index: number): number {
  const lead = bytes[index]!;
  const length = promisedLength(lead);
  for (let offset = 1; offset < length; offset++) {
    const [least, most] = (offset === 1 && SECOND_BYTE_RANGES[lead]) || CONTINUATION_RANGE;
    const byte = bytes[index + offset] ?? 0;
    if (byte < least || byte > most) return 0;
  }
  return length;
}

function decodeMixed(bytes: Uint8Array): string {
  const portions = new Joiner();
  let runStart = 0;
  for (let index = 0; index < bytes.length;) {
    const length = characterLength(bytes, index);
    if (length === 0) {
      if (index > runStart) portions.add(decoder().decode(bytes.subarray(runStart, index)));
      portions.add(String.fromCharCode(STRAY_BASE + bytes[index]!));
      runStart = index + 1;
    }
    index += length || 1;
  }
  return portions.take() + decoder().decode(bytes.subarray(runStart));
}

export function decodeUtf8(bytes: Uint8Array): string {
  try {
    return decoder().decode(bytes);
  } catch {
    return decodeMixed(bytes);
  }
}

function strayBytes(run: string): Uint8Array {
  return Uint8Array.from(run, (character) => character.charCodeAt(0) - STRAY_BASE);
}

/** Whether the text carries bytes that were not UTF-8. */
export function hasStrays(text: string): boolean {
  return text.search(STRAY_RUN) >= 0;
}

export function encodeUtf8(text: string): Uint8Array {
  if (!hasStrays(text)) return encoder().encode(text);
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  let start = 0;
  for (const { 0: run, index } of text.matchAll(STRAY_RUN)) {
    length += encoder().encodeInto(text.slice(start, index), bytes.subarray(length)).written;
    for (let offset = 0; offset < run.length; offset++) bytes[length++] = run.charCodeAt(offset) - STRAY_BASE;
    start = index + run.length;
  }
  length += encoder().encodeInto(text.slice(start), bytes.subarray(length)).written;
  return bytes.subarray(0, length);
}

/** Where a character starts that more bytes could still finish; else the length. */
export function unfinishedCharacterStart(bytes: Uint8Array): number {
  for (let index = bytes.length - 1; index >= Math.max(0, bytes.length - 3); index--) {
    const length = promisedLength(bytes[index]!);
    if (length > 0) return index + length > bytes.length ? index : bytes.length;
  }
  return bytes.length;
}

/** `replace` would hold every run in memory at once. */
function replaceStrays(text: string, replacement: (run: string) => string): string {
  const joiner = new Joiner();
  let start = 0;
  for (const { 0: run, index } of text.matchAll(STRAY_RUN)) {
    joiner.add(text.slice(start, index) + replacement(run));
    start = index + run.length;
  }
  return joiner.take() + text.slice(start);
}

export function decodeWindows1252(bytes: Uint8Array): string {
  // Without `stream`, some Node 20 and 22 releases decode this as Latin-1.
  return windows1252().decode(bytes, { stream: true });
}

/** Reads the bytes that were not UTF-8 as Windows-1252, the likeliest other encoding. */
export function straysAsWindows1252(text: string): string {
  return hasStrays(text) ? replaceStrays(text, (run) => decodeWindows1252(strayBytes(run))) : text;
}

/** Spells out each surrogate that would pass for a byte, as in `\udc9b`. */
export function straysAsEscapes(text: string): string {
  return hasStrays(text) ? replaceStrays(text, (run) => JSON.stringify(run).slice(1, -1)) : text;
}
