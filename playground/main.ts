// Keeps the page's fields, its results and the address's hash in step.
import { setUpSpec, showSpec } from "./spec.js";
import { showTheme } from "./theme.js";

const fields = [...document.querySelectorAll<HTMLInputElement>("[data-shared]")];
const examples = new Map(fields.map((field) => [field, field.value]));

function show(): void {
  showSpec();
  showTheme();
}

function readHash(): void {
  const shared = new URLSearchParams(location.hash.slice(1));
  for (const [field, example] of examples) {
    field.value = shared.get(field.id) ?? example;
    // A list has no value if the address names none of its choices.
    if (field.localName === "select" && field.value === "") field.value = example;
  }
  show();
}

function writeHash(): void {
  const changed = fields.filter((field) => field.value !== examples.get(field));
  history.replaceState(null, "", `#${new URLSearchParams(changed.map(({ id, value }) => [id, value]))}`);
}

setUpSpec();
readHash();
addEventListener("hashchange", readHash);
addEventListener("input", () => {
  show();
  writeHash();
});
