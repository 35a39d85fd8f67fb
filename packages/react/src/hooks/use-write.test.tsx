/** @jest-environment jsdom */
import { watchConsole } from "../test-support/console.cjs";
import { manualOrigin, settle } from "../test-support/manual-origin";
import { createScope, providers } from "@headwater/core";
import { DataScope, useData, useWrite } from "@headwater/react";
import { StrictMode } from "react";
import { probe } from "../test-support/probe";

watchConsole();
const failure = new Error("refused");
const idle = { pending: false, error: null, data: undefined };

function writer(options?, wrapper = StrictMode) {
  const calls = [];
  const action = (input, args) =>
    new Promise((resolve, reject) => calls.push({ input, ...args, resolve, reject }));
  const hook = probe(() => useWrite(action, options), { wrapper });
  const run = async (input?) => {
    let result;
    await settle(() => (result = hook.value[0](input)));
    return { result };
  };
  return { calls, hook, run, status: () => hook.value[1] };
}

test("the status goes from idle through pending to the result", async () => {
  const { calls, run, status } = writer();
  expect(status()).toMatchObject(idle);
  const { result } = await run("in");
  expect(status()).toMatchObject({ ...idle, pending: true });
  await settle(() => calls[0].resolve("out"));
  expect(status()).toMatchObject({ ...idle, data: "out" });
  expect([calls[0].input, await result]).toEqual(["in", "out"]);
});

test("a failure is the error and the rejection, until reset", async () => {
  const { calls, run, status } = writer();
  const { result } = await run();
  await settle(() => calls[0].reject(failure));
  expect(status()).toMatchObject({ ...idle, error: failure });
  await expect(result).rejects.toBe(failure);
  await settle(() => status().reset());
  expect(status()).toMatchObject(idle);
});

test("the status follows the latest call, whichever ends last", async () => {
  const { calls, run, status } = writer();
  for (const n of [0, 1, 2]) await run(n);
  await settle(() => calls[0].resolve("first"));
  expect(status().pending).toBe(true);
  await settle(() => calls[2].resolve("last"));
  await settle(() => calls[1].reject(failure));
  expect(status()).toMatchObject({ ...idle, data: "last" });
});

test("reset forgets a pending call", async () => {
  const { calls, run, status } = writer();
  await run();
  await settle(() => status().reset());
  await settle(() => calls[0].resolve("out"));
  expect(status()).toMatchObject(idle);
});

test("run keeps its identity and calls the latest action", async () => {
  const hook = probe((n) => useWrite(() => n)[0], { input: 1 });
  hook.update(2);
  let result;
  await settle(() => (result = hook.renders[0]()));
  expect(await result).toBe(2);
  expect(new Set(hook.renders).size).toBe(1);
});

test("an optimistic change gets the input, and is taken back on failure", async () => {
  const { provider } = manualOrigin();
  provider.setData(["a"]);
  const list = probe(() => useData(provider));
  const { calls, run } = writer({ optimistic: (edit, x) => edit(provider, (all) => [...all, x]) });
  await run("b");
  await settle(() => calls[0].reject(failure));
  expect(list.renders).toEqual([["a"], ["a", "b"], ["a"]]);
});

test("cleans and queue may depend on the input", async () => {
  const { provider } = manualOrigin();
  const children = [1, 2].map((id) => provider.query({ id }));
  children.forEach((child) => child.setData("old"));
  const { calls, run } = writer({ cleans: (id) => [provider.query({ id })], queue: String });
  for (const id of [1, 1, 2]) await run(id);
  expect(calls.map(({ input }) => input)).toEqual([1, 2]);
  await settle(() => calls[0].resolve());
  expect(children.map(({ meta }) => meta.stale)).toEqual([true, false]);
  expect(calls).toHaveLength(3);
});

test("an option that throws is a failure like any other", async () => {
  const { calls, run, status } = writer({ cleans: (input) => [input.missing] });
  await run();
  expect(status().error).toBeInstanceOf(TypeError);
  expect(calls).toHaveLength(0);
});

test("it writes in the nearest scope", async () => {
  const { provider } = manualOrigin();
  const scope = createScope({ context: { token: "t" } });
  for (const each of [provider, scope.get(provider)]) each.setData("old");
  const wrapper = ({ children }) => <DataScope value={scope}>{children}</DataScope>;
  const { calls, run } = writer({ cleans: [provider] }, wrapper);
  await run();
  await settle(() => calls[0].resolve());
  expect(calls[0].context).toEqual({ token: "t" });
  expect([provider.meta.stale, scope.get(provider).meta.stale]).toEqual([false, true]);
});

test("it follows a change of scope", async () => {
  let scope = createScope({ context: { user: 1 } });
  const wrapper = ({ children }) => <DataScope value={scope}>{children}</DataScope>;
  const { calls, hook, run } = writer({}, wrapper);
  scope = createScope({ context: { user: 2 } });
  hook.update();
  await run();
  expect(calls[0].context).toEqual({ user: 2 });
});

test("unmounting doesn't cancel a write", async () => {
  const { calls, hook, run } = writer();
  const { result } = await run();
  hook.unmount();
  calls[0].resolve("out");
  expect([await result, calls[0].signal.aborted]).toEqual(["out", false]);
});

test("a logout clears a result, and one that was on its way never shows", async () => {
  const [done, pending] = [writer(), writer()];
  await done.run();
  await pending.run();
  await settle(() => done.calls[0].resolve("A"));
  await settle(() => providers.reset());
  await settle(() => pending.calls[0].resolve("A"));
  expect([done.status(), pending.status()]).toMatchObject([idle, idle]);
});
