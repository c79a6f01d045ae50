/** A test's name from the call that it makes. */
export function titleOf(call) {
  return String(call)
    .replace(/^\(\)\s*=>\s*/, "")
    .replace(/\s+/g, " ");
}
