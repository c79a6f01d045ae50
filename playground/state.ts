// All that the user has typed or chosen, and the steps that led to it.
import { FIRST_EXAMPLE } from "./examples.js";

/** Shared addresses hold these names, and rely on these values for what they leave out. Each is also its field's id. */
export const START = {
  level: "3",
  spec: "y,rb",
  values: "Name: \nAnn",
  syntax: "yaml",
  ...FIRST_EXAMPLE,
  /** The names of the theme's line formats to show. If the theme has no such name, the page chooses. */
  line: "",
  table: "",
  /** The flags of `colfmt table`. */
  columns: "",
  where: "",
  sort: "",
  group: "",
  width: "80",
  ascii: "",
  locale: "",
};

export type State = Readonly<typeof START>;
export type Name = keyof State;

export const NAMES = Object.keys(START) as Name[];

/** Keys that follow each other within this time are one step to undo. */
const TYPING_PAUSE_MS = 1000;
const MAX_STEPS = 200;

/**
 * The browser's own undo forgets a field's past when a script sets its text, as a click on a colour or an example
 * does. So the page keeps one history for all its fields.
 */
export class Store {
  #steps: State[] = [START];
  #index = 0;
  #typing: { readonly control: string; readonly time: number } | undefined;
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get state(): State {
    return this.#steps[this.#index]!;
  }

  get canUndo(): boolean {
    return this.#index > 0;
  }

  get canRedo(): boolean {
    return this.#index < this.#steps.length - 1;
  }

  /** Starts again, with nothing to undo. */
  open(state: State): void {
    this.#steps = [state];
    this.#goTo(0);
  }

  change(changes: Partial<State>): void {
    const next = { ...this.state, ...changes };
    if (NAMES.every((name) => next[name] === this.state[name])) return this.#onChange();
    this.#steps = [...this.#steps.slice(0, this.#index + 1), next].slice(-MAX_STEPS);
    this.#goTo(this.#steps.length - 1);
  }

  /** A change that joins the last one, if that was made with the same control just now. */
  type(name: Name, text: string, control: string = name): void {
    if (text === this.state[name]) return;
    const time = performance.now();
    if (this.#typing?.control === control && time - this.#typing.time < TYPING_PAUSE_MS) {
      this.#steps[this.#index] = { ...this.state, [name]: text };
      this.#onChange();
    } else this.change({ [name]: text });
    this.#typing = { control, time };
  }

  undo(): void {
    if (this.canUndo) this.#goTo(this.#index - 1);
  }

  redo(): void {
    if (this.canRedo) this.#goTo(this.#index + 1);
  }

  #goTo(index: number): void {
    this.#index = index;
    this.#typing = undefined;
    this.#onChange();
  }
}
