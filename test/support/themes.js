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
