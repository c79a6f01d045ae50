// The first part: a spec, its values and the call that they make.
import { compile, sanitize, validate, type ColError } from "../src/index.js";
import { byId } from "./dom.js";
import { mending, showMessages } from "./faults.js";
import { mendedSpec } from "./items.js";
import type { Store } from "./state.js";
import { colFor, drawResult, inEachScheme } from "./terminal.js";

/** Each hint is tried on the whole spec, so only the first ones are offered. */
const MAX_MENDS = 10;

/** The first faults that a hint would mend, each with the spec that would result. */
export function mendsOf(spec: string, faults: readonly ColError[]): Map<ColError, string> {
  const mends = faults.slice(0, MAX_MENDS).map((fault) => [fault, mendedSpec(spec, fault)] as const);
  return new Map(mends.flatMap(([fault, mended]) => (mended === undefined ? [] : [[fault, mended]])));
}

export function showSpec(store: Store): void {
  const { state } = store;
  const { spec } = state;
  const values = state.values.split("\n");
  const faults = validate(spec, { count: values.length });
  const isValid = faults.length === 0;
  const mends = mendsOf(spec, faults);
  showMessages(byId("spec-faults"), faults, (fault) => mending(store, "spec", mends.get(fault as ColError)));
  byId("spec").ariaInvalid = String(!isValid);
  byId("spec-meaning").textContent = isValid ? compile(spec).spec : "";
  const styled = isValid && inEachScheme((scheme) => colFor(state, scheme)(...values.map(sanitize)).fmt(spec));
  drawResult("spec-result", styled || undefined);

  const call = `Col(${values.map((value) => JSON.stringify(value)).join(", ")}).fmt(${JSON.stringify(spec)})`;
  byId("call").textContent = `import { Col } from "colfmt";\n\nconsole.log(${call});`;
  byId("call").classList.toggle("stale", !isValid);
  byId("copy").hidden = !isValid;
}
