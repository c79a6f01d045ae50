// Keeps the page's fields, its results and its address in step with the state.
import { readAddress, writeAddress } from "./address.js";
import { setUpBuilder, showBuilder } from "./builder.js";
import { byId, setUpCopyButton } from "./dom.js";
import { setUpLetters } from "./letters.js";
import { showSpec } from "./spec.js";
import { setUpExamples, showExamples } from "./start-from.js";
import { NAMES, Store, type Name, type State } from "./state.js";
import { inSyntax } from "./syntax.js";
import { columnsOf } from "./terminal.js";
import { showTheme } from "./theme.js";

const TYPED = ["spec", "values", "theme", "records", "columns", "where", "sort", "group", "locale"] as const;

/** Each part of the page, and the fields that it depends on. */
const PARTS: readonly (readonly [(store: Store) => void, readonly Name[]])[] = [
  [showSpec, ["level", "spec", "values"]],
  [showTheme, NAMES.filter((name) => name !== "spec" && name !== "values")],
  [showExamples, ["theme", "records"]],
];

const store = new Store(show);
let shown: State | undefined;

/** After an undo, the caret belongs at the end of what has changed. */
function setText(field: HTMLInputElement, text: string): void {
  const before = field.value;
  if (before === text) return;
  const shorter = Math.min(before.length, text.length);
  let [sameStart, sameEnd] = [0, 0];
  while (sameStart < shorter && before[sameStart] === text[sameStart]) sameStart++;
  while (sameStart + sameEnd < shorter && before.at(-1 - sameEnd) === text.at(-1 - sameEnd)) sameEnd++;
  const caret = text.length - sameEnd;
  field.value = text;
  if (field === document.activeElement) field.setSelectionRange(caret, caret);
}

function listOf(names: readonly Name[]): string {
  return names.map((name) => `the ${name}`).join(" and ");
}

function showWidth(columns: number): void {
  byId("width").value = String(columns);
  byId("width-shown").textContent = `${columns} columns`;
  byId("outputs").style.setProperty("--columns", String(columns));
}

function show(): void {
  const { state } = store;
  for (const name of TYPED) setText(byId(name), state[name]);
  for (const name of ["level", "syntax"] as const) byId(name).value = state[name];
  byId("ascii").checked = state.ascii !== "";
  showWidth(columnsOf(state));
  for (const [showPart, names] of PARTS) if (names.some((name) => state[name] !== shown?.[name])) showPart(store);
  showBuilder(state);
  shown = state;

  // A button that is `disabled` would lose the keyboard's focus.
  byId("undo").ariaDisabled = String(!store.canUndo);
  byId("redo").ariaDisabled = String(!store.canRedo);
  const omitted = writeAddress(state);
  byId("notice").textContent =
    omitted.length > 0
      ? `This is too large to share. A link leaves out ${listOf(omitted)}, which only this tab keeps.`
      : "";
}

function openAddress(): void {
  const { state, lost } = readAddress();
  store.open(state);
  if (lost.length > 0) byId("notice").textContent = `This link came without ${listOf(lost)}: too large to share.`;
}

function onKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey;
  if (!isShortcut || !(key === "z" || (key === "y" && event.ctrlKey))) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) store.redo();
  else store.undo();
}

/** Undo and redo from a menu. */
function onBeforeInput(event: InputEvent): void {
  if (!event.inputType.startsWith("history")) return;
  event.preventDefault();
  if (event.inputType === "historyUndo") store.undo();
  else store.redo();
}

for (const name of [...TYPED, "width"] as const)
  byId(name).addEventListener("input", () => store.type(name, byId(name).value));
for (const name of ["level", "line", "table"] as const)
  byId(name).addEventListener("input", () => store.change({ [name]: byId(name).value }));
byId("syntax").addEventListener("input", () => store.change(inSyntax(store.state, byId("syntax").value)));
byId("ascii").addEventListener("input", () => store.change({ ascii: byId("ascii").checked ? "1" : "" }));
byId("undo").addEventListener("click", () => store.undo());
byId("redo").addEventListener("click", () => store.redo());
addEventListener("keydown", onKey);
addEventListener("beforeinput", onBeforeInput);
addEventListener("hashchange", openAddress);

setUpCopyButton(byId("copy"), byId("call"));
setUpLetters();
setUpBuilder(store);
setUpExamples(store);
openAddress();
