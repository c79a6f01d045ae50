// What a filter knows beside its value and its arguments.
import { ellipsisOf, type Display } from "../../core/index.js";
import { Walk } from "../values/walk.js";
import { localeFor, type Locale } from "./locale.js";
import type { FilterSettings } from "./settings.js";

export class FilterContext {
  readonly display: Display;
  /** Without one, numbers and dates are written in English, by our own code. */
  readonly locale: Locale | undefined;

  constructor(settings: FilterSettings, display: Display) {
    this.display = display;
    this.locale = localeFor(settings);
  }

  get ellipsis(): string {
    return ellipsisOf(this.display);
  }

  /** A new walk. This one refuses what is past the limits, as a table does. */
  walk(): Walk {
    return new Walk();
  }
}
