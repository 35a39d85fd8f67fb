/* global jest, beforeEach, afterEach, expect */

/** Fails any test that leaves a warning or an error in the console without having taken it. */
exports.watchConsole = function watchConsole() {
  const lines = { error: [], warn: [] };
  beforeEach(() => {
    for (const level of ["error", "warn"]) {
      lines[level] = [];
      jest.spyOn(console, level).mockImplementation((...args) => {
        // Only in a test do the server's renderer and the browser's share one copy of React.
        if (!/multiple renderers/.test(args[0])) lines[level].push(args.map(String).join(" "));
      });
    }
  });
  afterEach(() => {
    jest.restoreAllMocks();
    jest.useRealTimers();
    expect(lines).toEqual({ error: [], warn: [] });
  });
  return { errors: () => lines.error.splice(0), warnings: () => lines.warn.splice(0) };
};
