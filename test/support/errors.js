import { expect } from "chai";
import { ColError } from "colfmt";

/** The ColError that a call throws, after a check of its code. */
export function errorOf(call, code) {
  try {
    call();
  } catch (error) {
    expect(error).to.be.instanceOf(ColError);
    if (code) expect(error.code, error.message).to.equal(code);
    return error;
  }
  return expect.fail("nothing was thrown");
}
