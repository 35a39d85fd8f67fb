// The suite is written as Jest tests are, but runs in a page. Jest collects it too, for the names.

interface Collected {
  name: string;
  run(): Promise<void>;
}

/** Gives a row of `test.each` to the test, and puts its first value for `%s` or `%p` in the name. */
const withEach = (define) =>
  Object.assign(define, {
    each: (rows) => (name, body) => {
      for (const row of rows) {
        const args = Array.isArray(row) ? row : [row];
        const title = name.replace("%s", args[0]).replace("%p", JSON.stringify(args[0]));
        define(title, () => body(...args));
      }
    },
  });

/** Calls `define` with globals of its own for `describe`, `test` and the hooks. */
export function collect(define: () => void): Collected[] {
  const tests: Collected[] = [];
  const groups = [{ name: "", before: [], after: [] }];
  const globals = {
    describe: withEach((name, body) => {
      groups.push({ name, before: [], after: [] });
      body();
      groups.pop();
    }),
    test: withEach((name, body) => {
      const within = [...groups];
      async function run() {
        const errors = [];
        const before = within.flatMap((group) => group.before);
        const after = within.toReversed().flatMap((group) => group.after);
        for (const step of [...before, body, ...after]) {
          await (async () => step())().catch((error) => errors.push(error));
        }
        if (errors.length) throw new Error(errors.map(describeFailure).join("\n\n"));
      }
      tests.push({ name: [...within.slice(1).map((group) => group.name), name].join(" › "), run });
    }),
    beforeEach: (hook) => groups.at(-1).before.push(hook),
    afterEach: (hook) => groups.at(-1).after.push(hook),
  };
  const saved = Object.fromEntries(Object.keys(globals).map((name) => [name, globalThis[name]]));
  Object.assign(globalThis, globals);
  try {
    define();
  } finally {
    Object.assign(globalThis, saved);
  }
  return tests;
}

function describeFailure(error): string {
  const values = ["expected", "actual"].filter((key) => key in error);
  return [error.stack, ...values.map((key) => `${key}: ${JSON.stringify(error[key])}`)].join("\n");
}
