/** @jest-environment jsdom */
// A hidden Activity keeps its components' state, but ends their effects and subscriptions.
import { watchConsole } from "../test-support/console.cjs";
import { manualOrigin, settle } from "../test-support/manual-origin";
import { derive, providers } from "@headwater/core";
import { useData, usePolling, useRead, useReads } from "@headwater/react";
import { useSuspenseData, useWrite } from "@headwater/react";
import * as React from "react";
import { probe } from "../test-support/probe";

watchConsole();

const logOut = () => void providers.reset({ refetch: false });

/** Mounts a hook in a tab. Hiding and showing the tab doesn't by itself render the hook again. */
function probeInTab(useHook, input?) {
  let setMode;
  function Tab({ children }) {
    const [mode, set] = React.useState("visible");
    setMode = set;
    return (
      <React.Activity mode={mode}>
        <React.Suspense>{children}</React.Suspense>
      </React.Activity>
    );
  }
  return Object.assign(probe(useHook, { input, wrapper: Tab }), {
    hide: () => settle(() => setMode("hidden")),
    show: () => settle(() => setMode("visible")),
  });
}

describe("in a hidden Activity", () => {
  describe.each([
    ["useRead", (provider) => useRead(provider).data],
    ["useReads", (provider) => useReads([provider])[0].data],
    ["useData", (provider) => useData(provider)],
    ["useSuspenseData", (provider) => useSuspenseData(provider)],
  ])("%s", (name, useHook) => {
    describe.each([
      ["an origin", (provider) => provider],
      ["a derive", (provider) => derive(({ get }) => get(provider))],
    ])("of %s", (_, over) => {
      async function hidden() {
        const { provider, requests } = manualOrigin();
        provider.read();
        await requests[0].resolve("old");
        const shown = over(provider);
        const hook = probeInTab(() => useHook(shown));
        hook.update();
        await hook.hide();
        return { provider, requests, hook };
      }

      test("catches up with a change once shown, and follows the next", async () => {
        const { provider, requests, hook } = await hidden();
        await settle(() => provider.setData("new"));
        await hook.show();
        expect(hook.value).toBe("new");
        await settle(() => provider.setData("newer"));
        expect([hook.value, requests.length]).toEqual(["newer", 1]);
      });

      test("fetches after a clean only once shown", async () => {
        const { provider, requests, hook } = await hidden();
        await settle(() => provider.cleanCache());
        expect(requests).toHaveLength(1);
        await hook.show();
        expect(hook.value).toBe("old");
        await requests[1].resolve("new");
        expect([hook.value, requests.length]).toEqual(["new", 2]);
      });

      test("leaves no subscriber if it unmounts", async () => {
        const { provider, requests, hook } = await hidden();
        hook.unmount();
        await settle(() => provider.cleanCache());
        expect([provider.meta.subscribers, requests.length]).toEqual([0, 1]);
      });

      test("drops the last user's data after a logout", async () => {
        const { provider, requests, hook } = await hidden();
        await settle(logOut);
        await hook.show();
        // A suspended component doesn't render.
        if (name !== "useSuspenseData") expect(hook.value).toBeUndefined();
        await settle(() => void provider.read());
        await requests[1].resolve("new");
        expect([hook.value, requests.length]).toEqual(["new", 2]);
      });
    });

    test("takes up a provider that it was given meanwhile", async () => {
      const { provider, requests } = manualOrigin();
      const hook = probeInTab((id) => useHook(provider.query({ id })), 1);
      await settle();
      await requests[0].resolve("one");
      await hook.hide();
      await settle(() => hook.update(2));
      await hook.show();
      await requests[1].resolve("two");
      expect([hook.value, provider.query({ id: 1 }).meta.subscribers]).toEqual(["two", 0]);
    });
  });

  test("keepPrevious keeps its rows, but not after a logout", async () => {
    const { provider, requests } = manualOrigin();
    const hook = probeInTab(
      (id) => useRead(provider.query({ id }), { keepPrevious: true }).data,
      1,
    );
    await requests[0].resolve("one");
    hook.update(2);
    await hook.hide();
    await hook.show();
    expect(hook.value).toBe("one");
    await hook.hide();
    await settle(logOut);
    await hook.show();
    expect(hook.value).toBeUndefined();
  });

  test.each([
    ["the poll option", (provider) => useRead(provider, { poll: 100 })],
    ["usePolling", (provider) => (useData(provider), usePolling(provider, 100))],
  ])("%s rests, and goes on once shown", async (_, useHook) => {
    jest.useFakeTimers();
    const { provider, requests } = manualOrigin();
    const hook = probeInTab(() => useHook(provider));
    await requests[0].resolve("one");
    await hook.hide();
    await settle(() => jest.advanceTimersByTime(1000));
    expect(requests).toHaveLength(1);
    await hook.show();
    await settle(() => jest.advanceTimersByTime(100));
    expect(requests).toHaveLength(2);
    hook.unmount();
  });

  // React 19.2 needs the hook's help for these, once it has rendered with no change of status.
  describe("useWrite", () => {
    async function writing() {
      const call = {};
      const hook = probeInTab(() =>
        useWrite(() => new Promise((resolve, reject) => Object.assign(call, { resolve, reject }))),
      );
      await settle(() => void hook.value[0]("draft"));
      return { call, hook };
    }

    test.each([
      ["resolve", { pending: false, data: "answer", error: null }],
      ["reject", { pending: false, data: undefined, error: "answer" }],
    ])("shows the end of a write that came to %s meanwhile", async (end, status) => {
      const { call, hook } = await writing();
      hook.update();
      await hook.hide();
      await settle(() => call[end]("answer"));
      await hook.show();
      expect(hook.value[1]).toMatchObject(status);
    });

    test("drops the last user's input and answer after a logout", async () => {
      const { call, hook } = await writing();
      await settle(() => call.resolve("answer"));
      hook.update();
      await hook.hide();
      await settle(logOut);
      await hook.show();
      expect(hook.value[1]).toMatchObject({ data: undefined, input: undefined });
    });
  });
});
