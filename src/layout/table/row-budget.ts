// A row is laid out whole, and each of its lines and styles becomes an object. These are counted as they are made.
import { faultError, limitFault, withThousands, type Control, type Link, type Style } from "../../core/index.js";
import { LineBuilder, type Line } from "../../text/index.js";

/** A unit is about 64 bytes, which is what a run of text in one style takes. */
const MAX_ROW_UNITS = 6_000_000;
const UNITS_IN_A_LINE = 2;
const UNITS_IN_A_CONTROL = 3;
/** For the first use of a style or a link. */
const UNITS_IN_A_STYLE = 6;

export class RowBudget {
  #units = 0;
  /** Most rows are plain, and never need it. */
  #met: Set<Style | Link> | undefined;

  spend(units: number): void {
    this.#units += units;
    if (this.#units <= MAX_ROW_UNITS) return;
    throw faultError(
      limitFault("A row has too many lines, styles and controls", `${withThousands(MAX_ROW_UNITS)} pieces`),
    );
  }

  /** A unit for each match of a global pattern. */
  spendOnEach(pattern: RegExp, text: string): void {
    pattern.lastIndex = 0;
    while (pattern.test(text)) this.spend(1);
  }

  spendOnFirstUse(used: Style | Link | undefined): void {
    if (!used || this.#met?.has(used)) return;
    (this.#met ??= new Set()).add(used);
    this.spend(UNITS_IN_A_STYLE);
  }
}

/** Builds lines, and pays for them from a row's budget. */
export class RowLineBuilder extends LineBuilder {
  readonly #budget: RowBudget;

  constructor(budget: RowBudget, onLine?: (line: Line) => void) {
    super(onLine);
    this.#budget = budget;
  }

  override text(text: string, style: Style, link?: Link): void {
    this.#spend(1, style, link);
    super.text(text, style, link);
  }

  override control(control: Control, style: Style, link?: Link): void {
    this.#spend(UNITS_IN_A_CONTROL, style, link);
    super.control(control, style, link);
  }

  override take(ending?: string): Line {
    this.#budget.spend(UNITS_IN_A_LINE);
    return super.take(ending);
  }

  #spend(units: number, style: Style, link: Link | undefined): void {
    this.#budget.spend(units);
    this.#budget.spendOnFirstUse(style);
    this.#budget.spendOnFirstUse(link);
  }
}
