// The one set of rules from bytes to text: UTF-16 where the start says so, else UTF-8 that loses nothing.
import { lazy } from "../lazy.js";
import { decodeUtf8, decodeWindows1252, hasStrays, straysAsWindows1252, unfinishedCharacterStart } from "./utf8.js";

export const BOM = "\ufeff";

const NO_BYTES: Uint8Array = new Uint8Array();

/**
 * What the bytes are, which says how far their start can be trusted.
 *
 * - `writes` join a stream midway.
 * - A `stream` may start with a byte-order mark.
 * - A `document` holds no zero byte, so one in its first character gives away UTF-16 that has no mark.
 */
type ByteSource = "writes" | "stream" | "document";

function utf16Encoding([first, second]: Uint8Array, source: ByteSource): "utf-16le" | "utf-16be" | undefined {
  if (source === "writes") return undefined;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  if (source === "stream") return undefined;
  if (first === 0) return "utf-16be";
  return second === 0 ? "utf-16le" : undefined;
}

/** Whether more bytes could make these a UTF-16 byte-order mark. */
function mayBecomeMark(bytes: Uint8Array): boolean {
  return bytes.length === 0 || (bytes.length === 1 && bytes[0]! >= 0xfe);
}

function concatBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

/** Decodes bytes that come in portions. A character that a portion leaves unfinished waits for the next. */
export class Decoder {
  readonly #source: ByteSource;
  #hasStarted = false;
  #utf16: InstanceType<typeof TextDecoder> | undefined;
  #held = NO_BYTES;

  constructor(source: ByteSource) {
    this.#source = source;
  }

  get isUtf16(): boolean {
    return this.#utf16 !== undefined;
  }

  get isHolding(): boolean {
    return this.#held.length > 0;
  }

  decode(portion: Uint8Array): string {
    const bytes = concatBytes(this.#held, portion);
    if (!this.#hasStarted) {
      if (this.#source !== "writes" && mayBecomeMark(bytes)) {
        this.#held = Uint8Array.from(bytes);
        return "";
      }
      const encoding = utf16Encoding(bytes, this.#source);
      this.#utf16 = encoding && new TextDecoder(encoding);
      this.#hasStarted = true;
    }
    const ready = this.#utf16 ? bytes.length : unfinishedCharacterStart(bytes);
    this.#held = Uint8Array.from(bytes.subarray(ready));
    return this.#utf16?.decode(bytes, { stream: true }) ?? decodeUtf8(bytes.subarray(0, ready));
  }

  /** Decodes the bytes that are still held. */
  flush(): string {
    const held = this.#held;
    this.#held = NO_BYTES;
    return this.#utf16?.decode() ?? decodeUtf8(held);
  }
}

/**
 * Windows-1252 text is valid UTF-8 here and there by chance: the bytes of `ß“` spell U+07D3. But chance gives no Western
 * letter, punctuation, byte-order mark or emoji, and no word of another script.
 */
const realUtf8 = lazy(
  () => new RegExp(String.raw`[\xa0-\xff\u2000-\u20ff\ufeff\p{Emoji_Presentation}]|[^\p{ASCII}\p{Cs}]{2}`, "u"),
);

/** What Western text does not have, when it is read as Windows-1252. */
const SIGNS_OF_OTHER_CODE_PAGE = [
  /[\x80-\x9f]/, // A byte that Windows-1252 does not use.
  /[\x80-\uffff]{4}/, // Cyrillic or Greek: `Ðóãå`.
  /[a-z](?:[À-ÖØ-ÞŠŽŒŸ‚ƒˆ˜]|[„†‡‰¡-¥¨¬¯±³¶¸¹¿“”][a-z])/, // Mac Roman, DOS or Polish: `JosŽ`, `Fran‡ois`, `Ma³y`.
];

interface Document {
  readonly text: string;
  /** Why the file cannot be read as text. */
  readonly fault: string | undefined;
  /** A note for the user, if the encoding may be another. */
  readonly doubt: string | undefined;
}

/** A file that is not UTF-8 is Windows-1252 throughout, unless some of it plainly is UTF-8. */
function inLegacyEncoding(bytes: Uint8Array, asUtf8: string): Omit<Document, "fault"> {
  const isMixed = realUtf8().test(asUtf8);
  const text = isMixed ? straysAsWindows1252(asUtf8) : decodeWindows1252(bytes);
  if (!isMixed && !SIGNS_OF_OTHER_CODE_PAGE.some((sign) => sign.test(text))) return { text, doubt: undefined };
  const subject = isMixed ? "Some bytes are not" : "Not";
  return { text, doubt: `${subject} UTF-8, so read as Windows-1252; for another code page, pipe it through iconv` };
}

/** A whole file's text, however it was saved, without its byte-order mark. */
export function decodeDocument(bytes: Uint8Array): Document {
  const decoder = new Decoder("document");
  const asUtf = decoder.decode(bytes) + decoder.flush();
  const { text: decoded, doubt } = hasStrays(asUtf) ? inLegacyEncoding(bytes, asUtf) : { text: asUtf };
  const text = decoded.startsWith(BOM) ? decoded.slice(1) : decoded;
  if (text.includes("\0"))
    return { text, doubt, fault: "Not text in UTF-8, UTF-16 or Windows-1252: the file holds a zero byte" };
  const isCutOff = decoder.isUtf16 && bytes.length % 2 === 1;
  return { text, doubt, fault: isCutOff ? "The file is cut off inside a UTF-16 character" : undefined };
}
