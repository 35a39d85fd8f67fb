import { addPlugin, createScope, createWriteTracker, origin } from "@headwater/core";
import { WRITE_FIELDS } from "@headwater/core/binding";
import { deferred, flush, isolateTests } from "../../test/support/manual";

isolateTests();

const IDLE = { pending: false, error: null, data: undefined };
const PENDING = { ...IDLE, pending: true };
const error = new Error("No");

function followed(scope?) {
  const tracker = createWriteTracker(scope);
  const seen = [];
  const stop = tracker.subscribe(() => seen.push(tracker.get()));
  const start = (options?) => {
    const answer = deferred();
    void tracker.run(() => answer.promise, "input", options);
    return answer;
  };
  return { ...tracker, seen, stop, start };
}

test("the status follows a call to its result, which had the input and the context", async () => {
  const { get, run, seen } = followed(createScope({ context: { user: "ann" } }));
  expect(get()).toEqual(IDLE);
  expect(await run((input, { context }) => input + context.user, "by ")).toBe("by ann");
  expect(seen).toEqual([PENDING, { ...IDLE, data: "by ann" }]);
});

test("a failure rejects and shows, also where an option's function threw it", async () => {
  const { run, seen } = followed();
  const cleans = () => {
    throw error;
  };
  await expect(run(() => 0, "input", { cleans })).rejects.toBe(error);
  expect(seen).toEqual([PENDING, { ...IDLE, error }]);
});

test("only the latest call shows, however the earlier ones end", async () => {
  const { get, start } = followed();
  const [first, second, third] = [start(), start(), start()];
  first.resolve("first");
  second.reject(error);
  await flush();
  expect(get()).toEqual(PENDING);
  third.resolve("third");
  await flush();
  expect(get().data).toBe("third");
});

test("reset forgets the calls that are pending, for good", async () => {
  const { reset, seen, start } = followed();
  const answers = [start(), start()];
  reset();
  start();
  answers.forEach((answer) => answer.resolve("late"));
  await flush();
  expect(seen).toEqual([PENDING, PENDING, IDLE, PENDING]);
});

test("a reset of the scope returns it to idle, and its subscribers hear so", async () => {
  const scope = createScope();
  const [heard, left] = [followed(scope), followed(scope)];
  left.stop();
  await Promise.all([heard, left].map(({ run }) => run(() => "Ann's")));
  scope.reset();
  expect([heard.seen.at(-1), left.get(), left.seen]).toEqual([IDLE, IDLE, []]);
  await left.run(() => "Bob's");
  expect(left.get().data).toBe("Bob's");
});

test.each([
  ["as they are", (value) => value],
  ["from the input", (value) => (input) => input === "input" && value],
])("options are taken %s, in the tracker's scope", async (_, option) => {
  const scope = createScope();
  const [edited, cleaned] = [origin(() => ""), origin(() => "")];
  for (const provider of [edited, cleaned]) scope.get(provider).setData("");
  const names = [];
  addPlugin({ wrote: ({ name }) => names.push(name) }, scope);
  const { run, start } = followed(scope);
  const answer = start({
    name: "save",
    optimistic: (edit, input) => edit(edited, () => input),
    cleans: option([cleaned]),
    queue: option("line"),
  });
  const next = jest.fn();
  void run(next, "other", { queue: "line" });
  await flush();
  expect([scope.get(edited).state.data, names[0], next.mock.calls]).toEqual(["input", "save", []]);
  answer.resolve();
  await flush();
  expect([scope.get(cleaned).meta.stale, next.mock.calls.length]).toEqual([true, 1]);
});

test("confirm is given the answer and the input, and its edit becomes the data", async () => {
  const title = origin(() => "old");
  await title.read();
  const confirm = (edit, answer, input) => edit(title, () => `${input}, ${answer}`);
  await followed().run(() => "saved", "Emma", { confirm });
  expect(title.state.data).toBe("Emma, saved");
});

test("the status has the latest call's input, which a spread leaves out", () => {
  const { get, start } = followed();
  start();
  expect(get().input).toBe("input");
  expect({ ...get() }).toEqual(PENDING);
});

test("a failure calls onError and onSettled, and not onSuccess", async () => {
  const options = { onSuccess: jest.fn(), onError: jest.fn(), onSettled: jest.fn() };
  followed().start(options).reject(error);
  await flush();
  expect(options.onSuccess).not.toHaveBeenCalled();
  expect(options.onError.mock.calls).toEqual([[error, "input"]]);
  expect(options.onSettled.mock.calls).toEqual([[undefined, error, "input"]]);
});

test("no callback is given an answer that comes after a logout", async () => {
  const [scope, callback] = [createScope(), jest.fn()];
  const answer = followed(scope).start({ onSuccess: callback, onSettled: callback });
  scope.reset();
  answer.resolve("Ann's");
  await flush();
  expect(callback).not.toHaveBeenCalled();
});

test("WRITE_FIELDS lists every field of a call's status", () => {
  const { get, start } = followed();
  start();
  expect(Object.getOwnPropertyNames(get()).sort()).toEqual([...WRITE_FIELDS].sort());
});

test("a misspelt option gets a warning", async () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  await followed().run(() => "saved", "input", { onSucess() {} });
  expect(warn.mock.calls).toEqual([
    ['@headwater/core: useWrite has no option "onSucess". Did you mean "onSuccess"?'],
  ]);
});
