// The first part: a spec and its values, typed or clicked together.
import { compile, names, parse, sanitize, validate } from "colfmt";
import { byId, element } from "./dom.js";
import { PALETTES, showResult } from "./result.js";

const spec = byId("spec");
/** The index of the item that the choices change. */
let chosen = 0;

function valuesTyped(): string[] {
  return byId("values").value.split("\n");
}

/** The words of each item. There is an item for each value, so that a click also mends a wrong spec. */
function itemsTyped(): string[][] {
  const items = validate(spec.value).length === 0 ? parse(spec.value) : [];
  return valuesTyped().map((_, index) => items[index] ?? []);
}

function inputsOf(id: string): HTMLInputElement[] {
  return [...byId(id).querySelectorAll("input")];
}

function fill(id: string, labels: readonly HTMLElement[]): void {
  byId(id).replaceChildren(byId(id).querySelector("legend")!, ...labels);
}

function choice(type: string, name: string, value: string, ...label: (Node | string)[]): HTMLElement {
  return element("label", {}, element("input", { type, name, value }), " ", ...label);
}

function colorChoices(id: string, prefix: string): HTMLElement[] {
  const named = names.colors.filter((color) => color !== "default");
  const choices = named.map((color, index) => {
    const swatch = element("span", { className: "swatch" });
    swatch.style.background = PALETTES.dark[index]!;
    return choice("radio", id, prefix + color, swatch, color);
  });
  return [choice("radio", id, "", "none"), ...choices];
}

const IS_IN_GROUP: Record<string, (word: string) => boolean> = {
  backgrounds: (word) => word.startsWith("on_"),
  styles: (word) => (names.styles as readonly string[]).includes(word),
  colors: (word) => !IS_IN_GROUP.backgrounds!(word) && !IS_IN_GROUP.styles!(word) && !word.startsWith("under_"),
};

/** Ticks the chosen item's words. A colour with no name, such as #ff8800, ticks nothing. */
function showChoices(): void {
  const words = itemsTyped()[chosen]!;
  for (const [id, isInGroup] of Object.entries(IS_IN_GROUP)) {
    for (const input of inputsOf(id))
      input.checked = input.value ? words.includes(input.value) : !words.some(isInGroup);
  }
}

/** Replaces the chosen item's words of one group with those that are ticked. */
function applyChoices(id: string): void {
  const items = itemsTyped();
  const ticked = inputsOf(id).flatMap(({ checked, value }) => (checked && value ? value : []));
  items[chosen] = [...items[chosen]!.filter((word) => !IS_IN_GROUP[id]!(word)), ...ticked];
  spec.value = compile(...items).spec;
}

export function setUpSpec(): void {
  fill("colors", colorChoices("colors", ""));
  fill("backgrounds", colorChoices("backgrounds", "on_"));
  fill(
    "styles",
    names.styles.map((style) => choice("checkbox", "styles", style, style)),
  );
  for (const id of Object.keys(IS_IN_GROUP)) byId(id).addEventListener("input", () => applyChoices(id));
  byId("items").addEventListener("input", (event) => {
    // To draw the items again would take the keyboard's focus from them.
    event.stopPropagation();
    chosen = Number((event.target as HTMLInputElement).value);
    showChoices();
  });
  byId("copy").addEventListener("click", () => {
    getSelection()!.selectAllChildren(byId("call"));
    // Where the browser refuses, the call is at least selected.
    navigator.clipboard?.writeText(byId("call").textContent).then(
      () => (byId("copy").textContent = "Copied"),
      () => {},
    );
  });
}

export function showSpec(): void {
  const values = valuesTyped();
  const faults = validate(spec.value, { count: values.length }).map(({ message }) => message);
  showResult("spec", faults, (col) => col(...values.map(sanitize)).fmt(spec.value));

  const quoted = values.map((value) => JSON.stringify(value));
  byId("call").textContent = `Col(${quoted.join(", ")}).fmt(${JSON.stringify(spec.value)})`;
  byId("copy").textContent = "Copy the call";

  const noWords = faults.length > 0 ? "waiting for a valid spec" : "not styled";
  const meanings = itemsTyped().map((words, index) => `${quoted[index]} is ${words.join(" ") || noWords}`);
  fill(
    "items",
    meanings.map((meaning, index) => choice("radio", "items", String(index), meaning)),
  );
  chosen = Math.min(chosen, values.length - 1);
  inputsOf("items")[chosen]!.checked = true;
  showChoices();
}
