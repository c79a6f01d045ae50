const { reporters } = require("mocha");

/** Mocha's dots, then why tests were skipped, and a last line with the counts. */
module.exports = class CountingReporter extends reporters.Dot {
  constructor(runner, options) {
    super(runner, options);
    const skips = new Map();
    runner.on("pending", (test) => {
      const reason = /\[skipped: (.*?)\]/.exec(test.fullTitle())?.[1] ?? "no reason was given";
      skips.set(reason, (skips.get(reason) ?? 0) + 1);
    });
    runner.once("end", () => {
      const { passes, failures } = this.stats;
      for (const [reason, count] of skips) console.log(`${count} skipped: ${reason}`);
      console.log(`${passes} passed, ${failures} failed`);
    });
  }
};
