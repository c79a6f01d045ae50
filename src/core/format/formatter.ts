import { isOneRun } from "../ansi/escapes.js";
import { flatCopy, toText } from "../strings.js";
import { nestBySplicing } from "../ansi/splice.js";
import { nest, sequencesBetween } from "../ansi/writer.js";
import { arityFault, counted, faultError, type ColError, type Fault } from "../errors/error.js";
import type { Display } from "../style/display.js";
import { reduce } from "../style/reduce.js";
import { PLAIN, specText, type Style } from "../style/style.js";
import type { Settings } from "./settings.js";

/** What it takes to paint a value in one item on one display: the style, and its sequences built ahead. */
export interface Brush {
  readonly style: Style;
  readonly open: string;
  readonly close: string;
  /** The previous item's closer and this one's opener, as one string. */
  readonly afterPrevious: string;
}

export function brushOf(item: Style, display: Display, previous?: Brush): Brush {
  const style = reduce(item, display);
  const open = sequencesBetween(PLAIN, style);
  const afterPrevious = previous ? flatCopy(previous.close + open) : open;
  return { style, open, close: sequencesBetween(style, PLAIN), afterPrevious };
}

function brushesFor(items: readonly Style[], display: Display): Brush[] {
  let previous: Brush | undefined;
  return items.map((item) => (previous = brushOf(item, display, previous)));
}

/** An ordinary value gets an opener and a closer. A styled one is spliced if it can be, or else read and written anew. */
export function paint({ style, open, close }: Brush, text: string): string {
  if (isOneRun(text)) return open + text + close;
  return open === "" ? text : (nestBySplicing(text, style) ?? nest(text, style));
}

function zip(brushes: readonly Brush[], values: readonly unknown[]): string {
  let output = "";
  // The brush whose closer is still to be written.
  let unclosed: Brush | undefined;
  for (let index = 0; index < values.length; index++) {
    const brush = brushes[index]!;
    const text = toText(values[index]);
    if (isOneRun(text)) {
      output = output + (unclosed ? brush.afterPrevious : brush.open) + text;
      unclosed = brush;
    } else {
      output += (unclosed?.close ?? "") + paint(brush, text);
      unclosed = undefined;
    }
  }
  return unclosed ? output + unclosed.close : output;
}

/** A valid spec, ready to zip with values. */
export class CompiledSpec {
  readonly items: readonly Style[];
  /** As the user wrote it, for errors. */
  readonly #source: string;
  /** For each display that has been used. */
  readonly #brushes: (readonly Brush[] | undefined)[] = [];

  constructor(items: readonly Style[], source: string) {
    this.items = items;
    this.#source = source;
  }

  /** `expected` says what the items are for: `2 values`. */
  arityError(expected: string, help?: Partial<Fault>): ColError {
    return faultError({ ...arityFault(this.items.length, expected), ...help }, this.#source || undefined);
  }

  /** The error for a wrong number of values. If there is only one item, it also says how to mend the call. */
  valuesError(values: readonly unknown[]): ColError {
    const { length } = values;
    if (this.items.length !== 1 || length < 2) return this.arityError(counted(length, "value"));
    // Array methods pass a callback the member, its index and the array.
    const isCallback = length === 3 && Array.isArray(values[2]) && values[2][values[1] as number] === values[0];
    return this.arityError(
      counted(length, "value"),
      isCallback
        ? { advice: `As a callback, use Col.style("${specText(this.items)}"), which ignores further arguments` }
        : { hint: Array(length).fill(this.#source.trim()).join() },
    );
  }

  /** The items as a display shows them. */
  at(display: Display): readonly Brush[] {
    return (this.#brushes[display] ??= brushesFor(this.items, display));
  }

  format(values: readonly unknown[], display: Display): string {
    const brushes = this.at(display);
    if (values.length !== brushes.length) throw this.valuesError(values);
    return brushes.length === 1 ? paint(brushes[0]!, toText(values[0])) : zip(brushes, values);
  }

  /**
   * `format` as a function of the values. A label and a value are so common that two plain strings skip the loop, which
   * makes that call 1.2 times as fast. For `y,r` the result is joined from five strings:
   *
   *     ESC[33m  +  "Name: "  +  ESC[39m ESC[31m  +  "Ann"  +  ESC[39m
   *     open                     afterPrevious                 close
   */
  formatter(settings: Settings): (...values: unknown[]) => string {
    if (this.items.length !== 2) return (...values) => this.format(values, settings.display());
    return (...values) => {
      const first = values[0];
      const second = values[1];
      if (
        values.length === 2 &&
        typeof first === "string" &&
        typeof second === "string" &&
        isOneRun(first) &&
        isOneRun(second)
      ) {
        const brushes = this.at(settings.display());
        return brushes[0]!.open + first + (brushes[1]!.afterPrevious + second + brushes[1]!.close);
      }
      return this.format(values, settings.display());
    };
  }
}
