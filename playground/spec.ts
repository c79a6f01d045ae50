// The first part: a spec, its values and the call that they make.
import { compile, sanitize, validate } from "colfmt";
import { byId } from "./dom.js";
import { showMessages } from "./faults.js";
import type { State } from "./state.js";
import { colFor, showResult } from "./terminal.js";

export function showSpec({ spec, values: typed, level }: State): void {
  const values = typed.split("\n");
  const faults = validate(spec, { count: values.length }).map(({ message }) => message);
  const isValid = faults.length === 0;
  showMessages(byId("spec-faults"), faults);
  byId("spec").ariaInvalid = String(!isValid);
  byId("spec-meaning").textContent = isValid ? compile(spec).spec : "";
  showResult("spec-result", isValid ? (scheme) => colFor(level, scheme)(...values.map(sanitize)).fmt(spec) : undefined);

  const call = `Col(${values.map((value) => JSON.stringify(value)).join(", ")}).fmt(${JSON.stringify(spec)})`;
  byId("call").textContent = `import { Col } from "colfmt";\n\nconsole.log(${call});`;
  byId("call").classList.toggle("stale", !isValid);
  byId("copy").hidden = !isValid;
}
