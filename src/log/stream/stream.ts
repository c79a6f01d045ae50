// Takes a log in portions, and gives what it shows. The command, the transport and `logFormatter` all write through it.
import { displayOf, ellipsisOf, Joiner, plain } from "../../core/index.js";
import { MAX_LINE_LENGTH } from "../../record/index.js";
import { BOM } from "../../text/index.js";
import { withHarmlessControls } from "./controls.js";
import { isWholeRecord, type Found } from "../loggers/family.js";
import { endingOf, lineEndsIn } from "./line-end.js";
import { ListReader } from "./list.js";
import { OtherText } from "./other-text.js";
import { everyListed, JSON_READER } from "../readers/json.js";
import { RecordPrinter } from "./record-printer.js";
import { SplitLines } from "./split-lines.js";
import type { LogSettings } from "../settings.js";

/** The records of a list on one line are printed as one string. A list that needs more passes as text. */
const MAX_LIST_OUTPUT_LENGTH = 2 ** 27;
const ENDS_LIKE_PROMPT = /[:?>\])] ?$/;

export class LogStream {
  readonly records: RecordPrinter;
  readonly #settings: LogSettings;
  readonly #text: OtherText;
  readonly #list = new ListReader({ member: (json) => this.#member(json), other: (line) => this.#line(line) });
  readonly #splitLines = new SplitLines();
  /** The line that has not ended yet, and its last two characters, which are slow to read from joined portions. */
  #held = "";
  #heldEnd = "";
  /** How much of it has been written, at a pause. */
  #writtenLength = 0;
  /** The line is past the limit, so the rest of it goes out as it comes. */
  #isPassing = false;
  /** The last file ended without a line break. */
  #owesBreak = false;

  constructor(settings: LogSettings) {
    this.records = new RecordPrinter(settings);
    this.#settings = settings;
    this.#text = new OtherText(settings.rules, settings.col);
  }

  /** A portion splits no escape sequence. */
  write(portion: string): string {
    const text = this.#heldEnd + portion;
    let output = "";
    let start = this.#heldEnd.length;
    const endAfter = lineEndsIn(text);
    for (let end = endAfter(Math.max(0, start - 1)); end > 0; end = endAfter(end)) {
      output += this.#endLine(text.slice(start, end));
      start = end;
    }
    const rest = text.slice(start);
    this.#heldEnd = (this.#held ? text : rest).slice(-2);
    this.#held += rest;
    return this.#afterBreak(this.#isPassing || this.#held.length > MAX_LINE_LENGTH ? output + this.#passOn() : output);
  }

  /** The input has paused. A prompt goes out now, but what may be half a record waits for its end. */
  pause(): string {
    const parts = this.#afterBreak(this.#unjoined());
    const { readers, least } = this.#settings;
    const text = this.#held.replace(/\r$/, "");
    const waits = this.#list.isReading || readers.some((reader) => reader.mayHoldStart(text));
    // The text may lead a record that will be hidden, and it could not be taken back then.
    const mayBeHidden = least > -Infinity && !ENDS_LIKE_PROMPT.test(text.slice(-2));
    if (waits || mayBeHidden || text.startsWith(BOM) || text.length <= this.#writtenLength) return parts;
    const output = this.#text.write(text.slice(this.#writtenLength));
    this.#writtenLength = text.length;
    return parts + this.#afterBreak(output);
  }

  /** One file has ended, perhaps without a line break. Another may follow. */
  endFile(): string {
    const wasStarted = this.#writtenLength > 0 || this.#isPassing;
    const lastLine = wasStarted || this.#held ? this.#endLine("") : "";
    const output = this.#afterBreak(lastLine + this.#list.release() + this.#unjoined());
    if (wasStarted || output) this.#owesBreak = !output.endsWith("\n");
    return output;
  }

  #afterBreak(output: string): string {
    if (!this.#owesBreak || output === "") return output;
    this.#owesBreak = false;
    return `\n${output}`;
  }

  #passOn(): string {
    const output = this.#list.release() + this.#unjoined() + this.#text.pass(this.#held.slice(this.#writtenLength));
    this.#isPassing = true;
    this.#held = this.#heldEnd = "";
    this.#writtenLength = 0;
    return output;
  }

  #endLine(last: string): string {
    const line = this.#held + last;
    const isPassed = this.#isPassing || line.length > MAX_LINE_LENGTH + "\r\n".length;
    const wasStarted = this.#writtenLength > 0;
    this.#held = this.#heldEnd = "";
    this.#isPassing = false;
    if (isPassed) return this.#list.release() + this.#unjoined() + this.#otherLine(line, "pass");
    return wasStarted ? this.#line(line) : this.#list.take(line);
  }

  #line(whole: string): string {
    const planned = this.#splitLines.isHolding ? undefined : this.records.showPlanned(whole);
    if (planned !== undefined) return planned && this.#text.reset() + planned;
    // Files that were joined may each start with a byte-order mark.
    const line = whole.startsWith(BOM) ? whole.slice(1) : whole;
    const found = this.records.find(line);
    if (found) return this.#nextRecord(found);
    const parts = this.#unjoined();
    const listed = this.#listed(line);
    if (listed !== undefined) return parts + listed;
    this.#settings.onText?.(line);
    return parts + this.#otherLine(whole, "write");
  }

  /** A record may be a part of a longer line, and then waits for the rest. */
  #nextRecord(found: Found): string {
    const mayWait = this.#splitLines.isHolding || (found.places.family.splitsLines && this.#writtenLength === 0);
    return mayWait ? this.#records(this.#splitLines.take(found)) : this.#record(found);
  }

  /** The output for the parts whose line has not ended. */
  #unjoined(): string {
    return this.#splitLines.isHolding ? this.#records(this.#splitLines.release()) : "";
  }

  #records(records: readonly Found[]): string {
    return records.map((found) => this.#record(found)).join("");
  }

  #otherLine(line: string, how: "write" | "pass"): string {
    const ending = endingOf(line);
    const rest = line.slice(this.#writtenLength, line.length - ending.length);
    this.#writtenLength = 0;
    return this.#text[how](rest) + this.#text.endLine() + ending;
  }

  #record(found: Found): string {
    const { prefix } = found.record;
    const writtenLength = this.#writtenLength;
    this.#writtenLength = 0;
    if (writtenLength > 0) return this.#recordAfterPause(found, writtenLength);
    const lines = this.records.show(found, () => (prefix && this.#text.pass(prefix)) + this.#text.reset());
    return lines === undefined ? "" : `${lines}\n`;
  }

  /** The start of the prefix is out already. The record is laid out after the whole prefix, and written without it. */
  #recordAfterPause(found: Found, writtenLength: number): string {
    const { prefix } = found.record;
    const visible = plain(withHarmlessControls(prefix, ellipsisOf(displayOf(this.#settings.col))).text);
    const lines = this.records.show(found, () => visible) ?? visible;
    return `${this.#text.pass(prefix.slice(writtenLength))}${this.#text.reset()}${lines.slice(visible.length)}\n`;
  }

  #member(json: string): string | undefined {
    const found = json.startsWith("{") ? this.records.find(json, [JSON_READER]) : undefined;
    return found?.record.prefix === "" && isWholeRecord(found.places) ? this.#nextRecord(found) : undefined;
  }

  /** The output for a line that is a list of records. */
  #listed(line: string): string | undefined {
    const output = new Joiner();
    const isList = everyListed(line, (record) => {
      const found = this.records.recognize(record);
      if (!isWholeRecord(found.places)) return false;
      const lines = this.records.show(found);
      if (lines !== undefined) output.add(`${lines}\n`);
      return output.length < MAX_LIST_OUTPUT_LENGTH;
    });
    if (!isList) return undefined;
    this.#writtenLength = 0;
    return (output.length > 0 ? this.#text.reset() : "") + output.take();
  }
}
