/** Counts the checks of one part, and prints its first failures. */
export class Tally {
  passed = 0;
  failed = 0;
  /** Cases that differ for a reason in intended.js. They count as passed. */
  intended = 0;
  /** Cases that no release accepts. They check nothing, and do not count as passed. */
  unreleased = 0;
  #shown;
  #printed = new Set();

  constructor(title, shown) {
    this.title = title;
    this.#shown = shown;
  }

  get showsNextFailure() {
    return this.failed < this.#shown;
  }

  pass() {
    this.passed++;
  }

  fail(message) {
    // Cases with one cause often shrink to the same input.
    if (this.showsNextFailure && !this.#printed.has(message)) console.log(`\nFAILED, ${this.title}: ${message}\n`);
    this.#printed.add(message);
    this.failed++;
  }

  toString() {
    const counts = [
      `${this.passed} as promised`,
      this.intended > 0 && `of which ${this.intended} differ as intended`,
      this.failed > 0 && `${this.failed} BROKEN`,
      this.unreleased > 0 && `${this.unreleased} more that no release accepts`,
    ];
    return `${this.title}: ${counts.filter(Boolean).join(", ")}`;
  }
}
