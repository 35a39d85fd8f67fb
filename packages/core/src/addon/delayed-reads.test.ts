import { addPlugin, answererOf, createScope, origin, signalOf } from "@headwater/core";

const never = () => new Promise<never>(() => {});

function heldProvider(options = {}) {
  const scope = createScope();
  const answers = [];
  addPlugin({ read: (provider) => (answers.push(answererOf(provider)), never()) }, scope);
  return { answers, provider: scope.get(origin(() => "fetched", options)) };
}

test("a plugin can answer a run with dated data, which isn't parsed again", async () => {
  const { answers, provider } = heldProvider({ parse: (text) => `parsed ${text}` });
  const read = provider.read();
  expect(answers[0]("saved", 1000)).toBe(true);
  expect(await read).toBe("saved");
  expect(provider.meta).toMatchObject({ stale: false, updatedAt: 1000 });
  expect(provider.state).toMatchObject({ loading: false, data: "saved" });
});

test("a run that a clean has overtaken takes no answer", () => {
  const { answers, provider } = heldProvider();
  void provider.read();
  provider.cleanCache();
  expect(answers[0]("saved", 1000)).toBe(false);
  expect(provider.state.data).toBeUndefined();
});

test("a plugin that an outer one has delayed still sees its own run", () => {
  const scope = createScope();
  const signals = { inner: [], outer: [] };
  const delayed = [];
  addPlugin({ read: (provider) => (signals.inner.push(signalOf(provider)), never()) }, scope);
  addPlugin(
    {
      read(provider, next) {
        signals.outer.push(signalOf(provider));
        delayed.push(next);
        return never();
      },
    },
    scope,
  );
  const provider = scope.get(origin(() => 1));
  void provider.read();
  provider.cleanCache();
  void provider.read();
  delayed[0]();
  expect(signals.inner[0]).toBe(signals.outer[0]);
});

test("with no run, there is nothing to answer", () => {
  const { provider } = heldProvider();
  expect(answererOf(provider)("saved", 1000)).toBe(false);
});
