import { findEscape, isOneRun } from "../ansi/escapes.js";
import { flatCopy, toText } from "../ansi/text.js";
import { splitLines, transition } from "../ansi/writer.js";
import { arityFault, counted, faultError, type ColError } from "../errors/error.js";
import { reduce, type Level } from "../style/reduce.js";
import { PLAIN, type Style } from "../style/style.js";
import type { LevelSetting } from "./level.js";
import { nest } from "./nest.js";
import { replayNest } from "./replay.js";

/** An item at one level, with its sequences built ahead. */
interface Slot {
  readonly style: Style;
  readonly open: string;
  readonly close: string;
  /** The closer of the item before, and this one's opener. */
  readonly joint: string;
}

function slotsFor(styles: readonly Style[]): Slot[] {
  const closes = styles.map((style) => flatCopy(transition(style, PLAIN)));
  return styles.map((style, index) => {
    const open = flatCopy(transition(PLAIN, style));
    return { style, open, close: closes[index]!, joint: flatCopy((closes[index - 1] ?? "") + open) };
  });
}

/** For a value that is empty, or has escapes or line breaks. */
function paint({ style, open, close }: Slot, text: string): string {
  if (open === "" || text === "") return text;
  const replayed = replayNest(text, style, open);
  if (replayed !== undefined) return replayed;
  if (findEscape(text, 0)) return nest(text, style);
  return splitLines(text)
    .map((piece, index) => (index % 2 || piece === "" ? piece : open + piece + close))
    .join("");
}

/** A valid spec, ready to zip with values. */
export class CompiledSpec {
  readonly items: readonly Style[];
  /** As the user wrote it, for errors. */
  readonly #source: string;
  readonly #styles: (readonly Style[] | undefined)[] = [];
  readonly #slots: (readonly Slot[] | undefined)[] = [undefined, undefined, undefined, undefined];

  constructor(items: readonly Style[], source: string) {
    this.items = items;
    this.#source = source;
  }

  /** `expected` says what the items are for: `2 values`. */
  arityError(expected: string): ColError {
    return faultError(arityFault(this.items.length, expected), this.#source || undefined);
  }

  /** The styles as a terminal of this level shows them. */
  at(level: Level): readonly Style[] {
    return (this.#styles[level] ??= this.items.map((item) => reduce(item, level)));
  }

  #slotsAt(level: Level): readonly Slot[] {
    return (this.#slots[level] ??= slotsFor(this.at(level)));
  }

  format(values: readonly unknown[], level: Level): string {
    const slots = this.#slotsAt(level);
    if (values.length !== slots.length) throw this.arityError(counted(values.length, "value"));
    let output = "";
    // The slot whose closer is still to be written.
    let unclosed: Slot | undefined;
    for (let index = 0; index < values.length; index++) {
      const slot = slots[index]!;
      const text = toText(values[index]);
      if (isOneRun(text)) {
        output = output + (unclosed ? slot.joint : slot.open) + text;
        unclosed = slot;
      } else {
        output += (unclosed?.close ?? "") + paint(slot, text);
        unclosed = undefined;
      }
    }
    return unclosed ? output + unclosed.close : output;
  }

  /** `format` as a function of the values. One or two strings are so common that they skip the loop. */
  formatter(setting: LevelSetting): (...values: unknown[]) => string {
    if (this.items.length > 2) return (...values) => this.format(values, setting.get());
    return (...values) => {
      const slots = this.#slotsAt(setting.get());
      const count = values.length;
      const first = values[0];
      if (count === slots.length && typeof first === "string" && isOneRun(first)) {
        const { open, close } = slots[0]!;
        if (count === 1) return open + first + close;
        const second = values[1];
        if (typeof second === "string" && isOneRun(second))
          return open + first + (slots[1]!.joint + second + slots[1]!.close);
      }
      return this.format(values, setting.get());
    };
  }
}
