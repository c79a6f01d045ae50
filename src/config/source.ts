import type { Fault } from "../core/index.js";
import { firstAtLeast } from "../text/index.js";
import type { FilePosition, Origin, ThemeFile } from "../theme/index.js";
import { mistypedColorAfter } from "./formats/yaml-comments.js";

/** What starts a string in any of the formats: its quotes, or the first line of a YAML block. */
const OPENER = /^(?:"""|'''|["']|[|>].*\n)?/;
/** One character as written between double quotes. An escaped space or line break is white space, and matches none. */
const QUOTED_CHARACTER = /\\[ntr\s]|(\\u\w{4}|\\x\w\w|\\\S|\S)/g;
/** Between YAML's single quotes, a quote is written twice. */
const SINGLE_QUOTED_CHARACTER = /(''|\S)/g;
const RAW_CHARACTER = /(\S)/g;

/** Where each character of a spec stands in its written form. Quoting and folding keep all but white space in order. */
function align(spec: string, written: string): number[] {
  const [quotes] = OPENER.exec(written)!;
  const opener = quotes.length;
  const singleOrRaw = quotes === "'" ? SINGLE_QUOTED_CHARACTER : RAW_CHARACTER;
  const characters = written.slice(opener).matchAll(quotes.startsWith('"') ? QUOTED_CHARACTER : singleOrRaw);
  const starts = Array.from(characters).flatMap((found) => (found[1] ? [opener + found.index] : []));
  const offsets: number[] = [];
  for (let index = 0, next = 0; index <= spec.length; index++) {
    offsets.push(starts[next] ?? written.length);
    if (/\S/.test(spec.charAt(index))) next++;
  }
  return offsets;
}

export class SourceFile implements ThemeFile {
  readonly name: string;
  readonly order: number;
  isOnDisk = false;
  isGuarded = false;
  /** As the parser read it. */
  text = "";
  /** As it was saved, which differs only in the lines' indents. */
  #saved = "";
  #lines: { readonly texts: string[]; readonly ends: number[] } | undefined;
  readonly #alignments = new WeakMap<Origin, number[]>();

  constructor(name: string, order: number) {
    this.name = name;
    this.order = order;
  }

  setText(saved: string, parsed: string = saved): void {
    this.#saved = saved;
    this.text = parsed;
  }

  locate(origin: Origin, spec?: string, offset?: number): FilePosition {
    if (spec === undefined || offset === undefined) return this.#positionAt(origin.start);
    const alignment = this.#alignments.get(origin) ?? align(spec, this.text.slice(origin.start, origin.end));
    this.#alignments.set(origin, alignment);
    return this.#positionAt(origin.start + alignment[offset]!);
  }

  doubtAfter({ start, end }: Origin): { fault: Fault; origin: Origin } | undefined {
    // Only YAML has values without quotes. After a quote, a comment is plainly one.
    return /["']/.test(this.text.charAt(start)) ? undefined : mistypedColorAfter(this.text, end);
  }

  #positionAt(offset: number): FilePosition {
    const { texts, ends } = (this.#lines ??= {
      texts: this.#saved.replaceAll("\t", " ").split("\n"),
      ends: Array.from(this.text.matchAll(/\n|$/g), ({ index }) => index),
    });
    const row = firstAtLeast(ends, Math.min(offset, this.text.length));
    const lineText = texts[row]!;
    const fromEnd = ends[row]! - offset;
    return { line: row + 1, column: Math.max(1, lineText.length + 1 - fromEnd), lineText };
  }
}
