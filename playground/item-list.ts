// The list of a spec's items, in which one is chosen, added or removed.
import { byId, element } from "./dom.js";
import { isValidItem, itemsOf, wordsOf } from "./items.js";
import type { State } from "./state.js";

/** Later items can only be typed. */
const MAX_LISTED_ITEMS = 50;

export function itemCount({ spec, values }: State): number {
  return Math.min(MAX_LISTED_ITEMS, Math.max(itemsOf(spec).length, values.split("\n").length));
}

/** One more item and its value. A spec and values that differ in number are first made up to the same. */
export function withNewItem(state: State): Partial<State> {
  const [items, texts] = [itemsOf(state.spec), state.values.split("\n")];
  const count = Math.max(items.length, texts.length) + 1;
  while (items.length < count) items.push("_");
  while (texts.length < count) texts.push(` value ${texts.length + 1}`);
  return { spec: items.join(","), values: texts.join("\n") };
}

export function withoutItem({ spec, values }: State, index: number): Partial<State> {
  return {
    spec: itemsOf(spec).toSpliced(index, 1).join(",") || "_",
    values: values.split("\n").toSpliced(index, 1).join("\n"),
  };
}

function itemRow(index: number): HTMLElement {
  const [value, title] = [String(index), `Remove item ${index + 1}`];
  const input = element("input", { type: "radio", name: "item", value });
  const label = element("label", {}, input, element("code", {}), " ", element("span", {}));
  const remove = element("button", { type: "button", name: "remove", value, title, ariaLabel: title }, "×");
  return element("div", {}, label, remove);
}

function meaningOf(item: string | undefined): string {
  if (item === undefined) return "has no item yet";
  return isValidItem(item) ? `is ${wordsOf(item).join(" ") || "not styled"}` : "has a fault";
}

/** The rows are kept and filled in, since new ones would take the keyboard's focus. */
export function showItems(state: State, chosen: number): void {
  const list = byId("items");
  const [items, texts, count] = [itemsOf(state.spec), state.values.split("\n"), itemCount(state)];
  while (list.children.length > count) list.lastElementChild!.remove();
  while (list.children.length < count) list.append(itemRow(list.children.length));
  [...list.children].forEach((row, index) => {
    row.querySelector("input")!.checked = index === chosen;
    row.querySelector("code")!.textContent = JSON.stringify(texts[index]?.slice(0, 100)) ?? `Item ${index + 1}`;
    row.querySelector("span")!.textContent = meaningOf(items[index]);
    row.querySelector("button")!.hidden = count === 1;
  });
  byId("add-item").hidden = count === MAX_LISTED_ITEMS;
}
