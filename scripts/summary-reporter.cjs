/** Ends a Jest run with one line of counts. With `NO_SKIPS` set, a skipped test fails the run. */
module.exports = class SummaryReporter {
  #error;

  onRunComplete(_contexts, results) {
    const skipped = results.numPendingTests + results.numTodoTests;
    const refused = process.env.NO_SKIPS ? skipped : 0;
    const failed = results.numFailedTests + results.numRuntimeErrorTestSuites + refused;
    if (refused) this.#error = new Error(`${refused} tests were skipped`);
    const line = `${results.numPassedTests} passed, ${failed} failed`;
    // Jest's own summary comes after every reporter has finished; this line must be the last.
    process.once("exit", () => console.log(skipped ? `${line}, ${skipped} skipped` : line));
  }

  getLastError() {
    return this.#error;
  }
};
