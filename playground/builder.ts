// The controls that change one item of the spec by clicks.
import { createCol, names } from "colfmt";
import { toHtml } from "colfmt/html";
import { byId, element } from "./dom.js";
import { isValidItem, itemsOf, kindOf, placeOf, withItem, wordsOf, type Place } from "./items.js";
import type { State, Store } from "./state.js";
import { cssColorOf } from "./terminal.js";

/** Later items can only be typed. */
const MAX_LISTED_ITEMS = 50;
/** The palette after its sixteen named colours: six squares of 36 colours, and then the greys. */
const PALETTE_BLOCKS = [16, 52, 88, 124, 160, 196, 232].map((start) =>
  Array.from({ length: Math.min(36, 256 - start) }, (_, index) => String(start + index)),
);
/** These would vanish or flash in their own style. */
const UNSAMPLED = ["concealed", "blink", "rapid_blink", "negative", "dark"];

/** The index of the item that the controls change. */
let chosen = 0;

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

function itemChoice(index: number): HTMLElement {
  const input = element("input", { type: "radio", name: "item", value: String(index) });
  return element("label", {}, input, element("code", {}), " ", element("span", {}));
}

function meaningOf(item: string | undefined): string {
  if (item === undefined) return "has no item yet";
  return isValidItem(item) ? `is ${wordsOf(item).join(" ") || "not styled"}` : "has a fault";
}

/** The rows are kept and filled in, since new ones would take the keyboard's focus. */
function showItems({ spec, values }: State): void {
  const list = byId("items");
  const [items, texts] = [itemsOf(spec), values.split("\n")];
  const count = Math.min(MAX_LISTED_ITEMS, Math.max(items.length, texts.length));
  while (list.children.length > count) list.lastElementChild!.remove();
  while (list.children.length < count) list.append(itemChoice(list.children.length));
  chosen = Math.min(chosen, count - 1);
  [...list.children].forEach((row, index) => {
    row.querySelector("input")!.checked = index === chosen;
    row.querySelector("code")!.textContent = JSON.stringify(texts[index]?.slice(0, 100)) ?? `Item ${index + 1}`;
    row.querySelector("span")!.textContent = meaningOf(items[index]);
  });
}

function hexOf(cssColor: string): string {
  const channels = cssColor.match(/\d+/g) ?? ["0", "0", "0"];
  return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, "0")).join("")}`;
}

export function showBuilder(state: State): void {
  showItems(state);
  const [words, place] = [chosenWords(state), chosenPlace()];
  const color = words.find((word) => placeOf(word) === place)?.slice(place.length) ?? "";
  for (const input of [...inputsOf("named"), ...inputsOf("palette")]) input.checked = input.value === color;
  for (const input of inputsOf("style")) input.checked = words.includes(input.value);
  byId("index").value = /^\d+$/.test(color) ? color : "";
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

export function setUpBuilder(store: Store): void {
  const named = names.colors.filter((color) => color !== "default");
  byId("named").append(...named.map((color) => swatch("named", color)));
  for (const block of PALETTE_BLOCKS)
    byId("palette").append(element("div", {}, ...block.map((color) => swatch("palette", color))));
  byId("styles").append(...names.styles.map(styleChoice));

  function specWith(word: string, replaces: (word: string) => boolean): string {
    const kept = chosenWords(store.state).filter((each) => !replaces(each));
    return withItem(store.state.spec, chosen, word ? [...kept, word] : kept);
  }

  function specWithColor(color: string): string {
    const place = chosenPlace();
    return specWith(color && place + color, (word) => placeOf(word) === place);
  }

  function onInput({ name, value, checked, validity }: HTMLInputElement): void {
    if (name === "item") chosen = Number(value);
    if (name === "item" || name === "place") return showBuilder(store.state);
    if (name === "style")
      return store.change({ spec: specWith(checked ? value : "", (word) => kindOf(word) === kindOf(value)) });
    if (name === "named" || name === "palette") return store.change({ spec: specWithColor(value) });
    // A drag in the picker, or the digits of a number, are one step to undo.
    const color = name === "index" && value ? String(Number(value)) : value;
    if (validity.valid) store.type("spec", specWithColor(color), name);
  }

  byId("builder").addEventListener("input", ({ target }) => inPlace(() => onInput(target as HTMLInputElement)));
  // A choice that is ticked already sends no input, but a click on it should still mend a fault such as `red blod`.
  byId("builder").addEventListener("click", ({ target }) => {
    const input = target as HTMLInputElement;
    const isColor = input.name === "named" || input.name === "palette";
    if (isColor && !isValidItem(itemsOf(store.state.spec)[chosen] ?? "")) inPlace(() => onInput(input));
  });
  byId("spec-editor").addEventListener("input", () => byId("spec-editor").style.removeProperty("--held-height"));
}
