// The controls that change one item of the spec by clicks.
import { toHtml } from "../src/html.js";
import { createCol, names, validate } from "../src/index.js";
import { byId, element } from "./dom.js";
import { itemCount, showItems, withNewItem, withoutItem } from "./item-list.js";
import { isValidItem, itemOfFault, itemsOf, kindOf, placeOf, withWords, wordsOf, type Place } from "./items.js";
import { mendsOf } from "./spec.js";
import type { State, Store } from "./state.js";
import { cssColorOf } from "./terminal.js";

/** The palette after its sixteen named colours: six squares of 36 colours, and then the greys. */
const PALETTE_BLOCKS = [16, 52, 88, 124, 160, 196, 232].map((start) =>
  Array.from({ length: Math.min(36, 256 - start) }, (_, index) => String(start + index)),
);
/** These would vanish or flash in their own style. */
const UNSAMPLED = ["concealed", "blink", "rapid_blink", "negative", "dark"];

/** The index of the item that the controls change. */
let chosen = 0;
/** Until the user chooses an item, and again once they type a spec, the controls follow its faults. */
let followsFaults = true;

function inputsOf(name: string): HTMLInputElement[] {
  return [...document.querySelectorAll<HTMLInputElement>(`input[name=${name}]`)];
}

function chosenPlace(): Place {
  return inputsOf("place").find(({ checked }) => checked)!.value as Place;
}

function chosenWords({ spec }: State): string[] {
  return wordsOf(itemsOf(spec)[chosen] ?? "_");
}

function swatch(name: string, color: string): HTMLInputElement {
  const input = element("input", { type: "radio", name, value: color, title: color, ariaLabel: color });
  input.style.background = cssColorOf(color);
  return input;
}

function styleChoice(style: string): HTMLElement {
  const sample = UNSAMPLED.includes(style) ? style : createCol({ level: 1 }).style(style)(style);
  const input = element("input", { type: "checkbox", name: "style", value: style });
  return element("label", { className: "chip" }, input, element("span", { innerHTML: toHtml(sample) }));
}

function hexOf(cssColor: string): string {
  const channels = cssColor.match(/\d+/g) ?? ["0", "0", "0"];
  return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, "0")).join("")}`;
}

export function showBuilder(state: State): void {
  const faulty = followsFaults
    ? itemsOf(state.spec)
        .slice(0, itemCount(state))
        .findIndex((item) => !isValidItem(item))
    : -1;
  chosen = Math.min(faulty < 0 ? chosen : faulty, itemCount(state) - 1);
  showItems(state, chosen);
  const [words, place] = [chosenWords(state), chosenPlace()];
  const color = words.find((word) => placeOf(word) === place)?.slice(place.length) ?? "";
  for (const input of [...inputsOf("named"), ...inputsOf("palette")]) input.checked = input.value === color;
  for (const input of inputsOf("style")) input.checked = words.includes(input.value);
  byId("index").value = /^\d+$/.test(color) ? color : "";
  byId("index-fault").textContent = "";
  byId("rgb").value = hexOf(color && cssColorOf(color));
}

/** Runs a change to the spec, and keeps the controls where they are under the pointer. */
function inPlace(change: () => void): void {
  const [editor, builder] = [byId("spec-editor"), byId("builder")];
  const { top } = builder.getBoundingClientRect();
  // Where the editor is above the controls, it keeps the room of a fault that goes, until the user types again.
  editor.style.setProperty("--held-height", `${editor.getBoundingClientRect().height}px`);
  change();
  scrollBy(0, builder.getBoundingClientRect().top - top);
}

/** The fault whose hint names a style or a colour, such as `yellow` for `on yelow`, and the spec that mends it. */
function mendNaming(spec: string, word: string): { index: number; mended: string } | undefined {
  for (const [fault, mended] of mendsOf(spec, validate(spec))) {
    const index = itemOfFault(spec, fault);
    const [before, after] = [spec, mended].map((text) => wordsOf(itemsOf(text)[index] ?? "_"));
    const gained = after!.filter((each) => !before!.includes(each));
    const isNamed = gained.some((each) => each === word || each === placeOf(each) + word);
    if (isNamed && (followsFaults || index === chosen)) return { index, mended };
  }
  return undefined;
}

export function setUpBuilder(store: Store): void {
  const named = names.colors.filter((color) => color !== "default");
  byId("named").append(...named.map((color) => swatch("named", color)));
  for (const block of PALETTE_BLOCKS)
    byId("palette").append(element("div", {}, ...block.map((color) => swatch("palette", color))));
  byId("styles").append(...names.styles.map(styleChoice));

  /** The spec as it was before the digits in the palette's field. */
  let beforeIndex = "";

  function specWith(word: string, goes: (word: string) => boolean): string {
    const mend = word ? mendNaming(store.state.spec, word) : undefined;
    chosen = mend?.index ?? chosen;
    return mend?.mended ?? withWords(store.state.spec, chosen, word ? [word] : [], goes);
  }

  function specWithColor(color: string): string {
    const place = chosenPlace();
    return specWith(color && place + color, (word) => placeOf(word) === place);
  }

  /** On the way to 256 the field has held 25, which nobody meant. */
  function refuseIndex(value: string): void {
    store.type("spec", beforeIndex, "index");
    // The value of a field that holds no number is empty, and to set that would erase the text.
    if (value) byId("index").value = value;
    byId("index-fault").textContent = "A palette colour is a whole number from 0 to 255.";
  }

  function choose(index: number): void {
    [chosen, followsFaults] = [index, false];
  }

  function onInput({ name, value, checked, validity }: HTMLInputElement): void {
    if (name === "item") choose(Number(value));
    if (name === "item" || name === "place") return showBuilder(store.state);
    if (name === "style")
      return store.change({ spec: specWith(checked ? value : "", (word) => kindOf(word) === kindOf(value)) });
    if (name === "named" || name === "palette") return store.change({ spec: specWithColor(value) });
    if (!validity.valid) return refuseIndex(value);
    byId("index-fault").textContent = "";
    // A drag in the picker, or the digits of a number, are one step to undo.
    store.type("spec", specWithColor(name === "index" && value ? String(Number(value)) : value), name);
  }

  function onClick({ name, value }: HTMLButtonElement): void {
    if (name === "add") {
      choose(itemCount(store.state));
      store.change(withNewItem(store.state));
    } else {
      if (Number(value) < chosen) chosen--;
      store.change(withoutItem(store.state, Number(value)));
    }
    // The button may be gone, and the chosen row may be out of the list's view.
    inputsOf("item")[chosen]!.focus();
  }

  byId("index").addEventListener("focus", () => (beforeIndex = store.state.spec));
  byId("builder").addEventListener("input", ({ target }) => inPlace(() => onInput(target as HTMLInputElement)));
  byId("builder").addEventListener("click", ({ target }) => {
    if (target instanceof HTMLButtonElement) inPlace(() => onClick(target));
  });
  byId("spec").addEventListener("input", () => (followsFaults = true), { capture: true });
  byId("spec-editor").addEventListener("input", () => byId("spec-editor").style.removeProperty("--held-height"));
}
