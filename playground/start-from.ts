// The buttons that load an example. They never replace records that the user has brought.
import { byId, element } from "./dom.js";
import { EXAMPLES } from "./examples.js";
import { START, type State, type Store } from "./state.js";

function hasOwnRecords({ records }: State): boolean {
  return records.trim() !== "" && !Object.values(EXAMPLES).some((example) => example.records === records);
}

function titleOf({ theme }: State): string | undefined {
  return Object.keys(EXAMPLES).find((title) => EXAMPLES[title]!.theme === theme);
}

export function showExamples({ state }: Store): void {
  const title = titleOf(state);
  for (const button of byId("examples").querySelectorAll("button"))
    button.ariaPressed = String(button.textContent === title);
  byId("example-records").hidden = title === undefined || !hasOwnRecords(state);
}

export function setUpExamples(store: Store): void {
  const { syntax, line, table, columns, where, sort, group } = START;
  for (const [title, { theme, records }] of Object.entries(EXAMPLES)) {
    const onclick = (): void =>
      store.change({
        ...{ theme, syntax, line, table },
        // The table's flags name the records' fields, so they go and stay with the records.
        ...(!hasOwnRecords(store.state) && { records, columns, where, sort, group }),
      });
    byId("examples").append(element("button", { type: "button", onclick }, title));
  }
  byId("example-records").addEventListener("click", () => {
    store.change({ records: EXAMPLES[titleOf(store.state)!]!.records, columns, where, sort, group });
    byId("records").focus();
  });
}
