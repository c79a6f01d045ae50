// What the checks of one format share, and what a theme hands in.
import { limitFault, MAX_SPEC_LENGTH, withThousands, type Fault, type Fragment, type Style } from "../../core/index.js";
import { USUAL_SETTINGS, type FilterSettings } from "../../record/index.js";
import { MAX_FORMAT_DEPTH } from "../syntax/parser.js";
import type { CompiledFormat, FormatPart, Pluck } from "../parts.js";

/** The one-item members of a theme's group. */
export type StyleGroup = ReadonlyMap<string, Style>;

export type ReportFault = (fault: Fault) => void;

/** What `{$name}` stands for. An entry that is `faulty` has been reported. */
export type NamedPiece =
  | { readonly kind: "line"; readonly line: CompiledFormat }
  | { readonly kind: "group"; readonly lines: ReadonlyMap<string, CompiledFormat> }
  | { readonly kind: "faulty" };

/** What `$name` stands for in a line format. */
export interface Scope {
  groupNamed(reference: string): StyleGroup | undefined;
  /** Reports a fault if the name is no style. */
  styleNamed(reference: string, needsColor: boolean, report: ReportFault): Style;
  /** Gives `undefined` if the name is no piece. It is then a field's. `isPicked` says that `[field]` follows it. */
  pieceNamed(reference: string, report: ReportFault, isPicked: boolean): NamedPiece | undefined;
}

/** The style of that name, if the scope has one. */
export function styleIn(scope: Pick<Scope, "styleNamed">, reference: string): Style | undefined {
  let isFound = true;
  const style = scope.styleNamed(reference, false, () => (isFound = false));
  return isFound ? style : undefined;
}

export interface FormatValidation {
  /** Takes faults with their offsets in the whole format. */
  readonly report: ReportFault;
  /** Only a theme has one. */
  readonly scope?: Scope | undefined;
  readonly settings?: FilterSettings | undefined;
  /** Improves the faults of an item, whose offsets are still the item's own. */
  readonly reworder?: ((item: string) => (fault: Fault) => Fault) | undefined;
  /** The fault of a field that the format may not use, if it may not. */
  readonly fieldFault?: ((name: string) => Fault | undefined) | undefined;
}

export const PIECES_TOO_DEEP: Fault = limitFault("Pieces nest too deeply", `${MAX_FORMAT_DEPTH} levels`);
const PIECES_TOO_LONG = limitFault(
  "Line format too long with its pieces",
  `${withThousands(MAX_SPEC_LENGTH)} characters`,
);

/** Gathers what a format uses while its parts are checked. */
export class FormatContext {
  readonly format: string;
  readonly scope: Scope | undefined;
  readonly settings: FilterSettings;
  readonly reworder: FormatValidation["reworder"];
  readonly faults: Fault[] = [];
  readonly #fieldFault: FormatValidation["fieldFault"];
  readonly #fields = new Set<string>();
  readonly #uses: Fragment[] = [];
  readonly #omitted = new Set<string>();
  readonly plucks: Pluck[] = [];
  readonly #pieces = new Set<CompiledFormat>();
  readonly #expanded: { length: number; depth: number };
  hasRest = false;
  stretchCount = 0;

  constructor(format: string, { scope, settings = USUAL_SETTINGS, reworder, fieldFault }: FormatValidation) {
    this.format = format;
    this.scope = scope;
    this.settings = settings;
    this.reworder = reworder;
    this.#fieldFault = fieldFault;
    this.#expanded = { length: format.length, depth: 0 };
  }

  readonly report: ReportFault = (fault) => void this.faults.push(fault);

  /** The format's text from one token to another. */
  written(first: Fragment, last: Fragment): { written: string; start: number } {
    return { written: this.format.slice(first.start, last.start + last.text.length), start: first.start };
  }

  useField(name: Fragment, hint?: string): void {
    const fault = this.#fieldFault?.(name.text);
    if (fault)
      this.report({ ...fault, hint: fault.hint ?? (name.text.startsWith("$") ? undefined : hint), offset: name.start });
    this.#fields.add(name.text);
    this.#uses.push(name);
  }

  /** A path that starts with `*` leads into any field, so there is no name to check. */
  omitField(path: Fragment): void {
    this.#omitted.add(path.text);
    if (/^\*(?:\.|$)/.test(path.text)) this.#fields.add(path.text);
    else this.useField(path);
  }

  useStretch(offset: number): void {
    if (++this.stretchCount === 1) return;
    const advice = "Give the others a number of columns, as in <20";
    this.report({ code: "conflict", title: "Only one field of a line can stretch", offset, advice });
  }

  /** Takes in pieces of which one is written at `offset`. Gives false if the format has grown past a limit. */
  usePieces(lines: readonly CompiledFormat[], offset: number): boolean {
    const greatest = (size: "length" | "depth"): number =>
      lines.reduce((most, line) => Math.max(most, line.expanded[size]), 0);
    const [length, depth] = [this.#expanded.length + greatest("length"), greatest("depth") + 1];
    if (length > MAX_SPEC_LENGTH || depth > MAX_FORMAT_DEPTH) {
      this.report({ ...(depth > MAX_FORMAT_DEPTH ? PIECES_TOO_DEEP : PIECES_TOO_LONG), offset });
      return false;
    }
    Object.assign(this.#expanded, { length, depth: Math.max(depth, this.#expanded.depth) });
    if (lines.some(({ hasStretch }) => hasStretch)) this.useStretch(offset);
    for (const line of lines.filter((each) => !this.#pieces.has(each))) {
      this.#pieces.add(line);
      this.hasRest ||= line.hasRest;
      for (const name of line.fields) this.#fields.add(name);
      for (const path of line.omitted) this.#omitted.add(path);
    }
    return true;
  }

  finish(parts: readonly FormatPart[]): CompiledFormat {
    const { format, settings, hasRest, stretchCount } = this;
    const used = {
      fields: [...this.#fields],
      uses: this.#uses,
      omitted: [...this.#omitted],
      plucks: this.plucks,
      pieces: [...this.#pieces],
    };
    return { format, settings, parts, ...used, hasRest, hasStretch: stretchCount > 0, expanded: this.#expanded };
  }
}
