import type { Control, Link, Sink, Style } from "../../core/index.js";
import { numbersOf } from "./player.js";
import { HEAD_LENGTH } from "./row.js";

const UP = ["[A", "[F", "M"];
/** Moves down, and restores of the cursor. */
const BACK_DOWN = ["[B", "[E", "[e", "8", "[u"];
/** Moves to an absolute line, and insertions of lines. */
const ELSEWHERE = ["[H", "[f", "[d", "[L", "c", "D", "E"];
/** A climb is played early once it holds this many characters of input. */
const FULL_LENGTH = 16_384;

/** How many rows a control moves the cursor up. */
export function rowsUp({ sequence }: Control): number {
  return UP.includes(sequence.name) ? Math.max(1, numbersOf(sequence)[0]) : 0;
}

/** The start of a redraw: the moves up, and the first line of text after them. It is recorded now and played later. */
export class Climb {
  /** How many rows it goes up. */
  rows = 0;
  /** How many line breaks come between the moves and the text. */
  lineBreaks = 0;
  /** The start of the text. */
  text = "";
  /** Whether anything is erased before the text. */
  erases: boolean;
  /** Whether the text starts in the first column. */
  startsRow: boolean;
  /** Whether a move back down ends it. Programs that update one line of many do that. */
  comesBack = false;
  readonly #steps: ((sink: Sink) => void)[] = [];
  #length = 0;

  constructor(hasErased: boolean, isInFirstColumn: boolean) {
    this.erases = hasErased;
    this.startsRow = isInFirstColumn;
  }

  get isFull(): boolean {
    return this.#length >= FULL_LENGTH || this.text.length >= HEAD_LENGTH;
  }

  addText(text: string, style: Style, link: Link | undefined): void {
    this.#steps.push((sink) => sink.text(text, style, link));
    this.#length += text.length;
    if (this.text === "" && text.startsWith("\r")) this.startsRow = true;
    const visible = this.text === "" ? text.replace(/^[\r\b]+/, "") : text;
    this.text += visible.slice(0, HEAD_LENGTH);
  }

  /** Returns false for a control that ends the climb, and is no part of it. */
  addControl(control: Control, style: Style): boolean {
    const { name } = control.sequence;
    const rows = rowsUp(control);
    this.comesBack = BACK_DOWN.includes(name);
    if (this.comesBack || ELSEWHERE.includes(name)) return false;
    if (rows > 0 && (this.text !== "" || this.lineBreaks > 0)) return false;

    this.#steps.push((sink) => sink.control(control, style));
    this.#length += control.sequence.text.length;
    if (this.text !== "") return true;
    this.rows += rows;
    this.erases ||= name === "[K" || name === "[J";
    if (name === "[F") this.startsRow = true;
    else if (name === "[G") this.startsRow = numbersOf(control.sequence)[0] <= 1;
    else if (name === "[C") this.startsRow = false;
    return true;
  }

  /** Returns false for the line break after the text, which ends the climb. */
  addLineBreak(): boolean {
    if (this.text !== "") return false;
    this.#steps.push((sink) => sink.lineBreak("\n"));
    this.#length++;
    this.lineBreaks++;
    this.startsRow = true;
    return true;
  }

  playOn(sink: Sink): void {
    for (const step of this.#steps) step(sink);
  }
}
