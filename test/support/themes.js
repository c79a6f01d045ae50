import { expect } from "chai";
import { ThemeError } from "colfmt/theme";
import { errorOf } from "./errors.js";

/** A theme with each formatter's normalized spec in its place. */
export function specsOf(theme) {
  return Object.fromEntries(
    Object.entries(theme).map(([name, member]) => [name, typeof member === "function" ? member.spec : specsOf(member)]),
  );
}

export function faultsOf(call) {
  const error = errorOf(call);
  expect(error).to.be.instanceOf(ThemeError);
  return error.errors;
}

/** Each fault's place and what it suggests, in a form that a table of cases can hold. */
export function placesOf(faults) {
  return faults.map(({ line, column, path, hint }) =>
    [line && `${line}:${column}`, path, hint].filter(Boolean).join(" "),
  );
}

/** The warnings that a call gives to the `onWarning` that it gets. */
export function warningsOf(call) {
  const warnings = [];
  call((warning) => warnings.push(warning));
  return warnings;
}
