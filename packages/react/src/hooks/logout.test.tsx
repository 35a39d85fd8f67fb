/** @jest-environment jsdom */
// React subscribes in a passive effect, which may run well after the commit.
import { watchConsole } from "../test-support/console.cjs";
import { manualOrigin, settle } from "../test-support/manual-origin";
import { derive, providers } from "@headwater/core";
import { useData, useRead, useReads, useRefresh } from "@headwater/react";
import * as React from "react";
import { probe } from "../test-support/probe";

watchConsole();

const logOut = () => void providers.reset({ refetch: false });

async function loadedOrigin() {
  const { provider, requests } = manualOrigin();
  provider.read();
  await requests[0].resolve("ada's");
  return { provider, requests };
}

describe.each([
  ["useRead", (provider) => useRead(provider).data],
  ["useReads", (provider) => useReads([provider])[0].data],
  ["useData", (provider) => useData(provider)],
  ["useRefresh", (provider) => useRefresh(provider)],
])("%s", (_, useHook) => {
  test.each([
    ["an origin", (provider) => provider],
    ["a derive", (provider) => derive(({ get }) => get(provider))],
  ])("of %s fetches nothing after a logout between its commit and its effects", async (_, over) => {
    const { provider, requests } = await loadedOrigin();
    const shown = over(provider);
    const hook = probe(() => {
      const data = useHook(shown);
      React.useLayoutEffect(logOut, []);
      return data;
    });
    await settle();
    expect(requests).toHaveLength(1);
    expect(hook.value).toBeUndefined();
  });

  test("fetches if it is mounted after the logout", async () => {
    const { provider, requests } = await loadedOrigin();
    logOut();
    probe(() => useHook(provider));
    await settle();
    expect(requests).toHaveLength(2);
  });

  // React 18 has no `Activity`.
  if (React.Activity) {
    test("fetches if it was rendered before the logout, and is first revealed after it", async () => {
      const { provider, requests } = await loadedOrigin();
      let setMode;
      function Tab({ children }) {
        const [mode, set] = React.useState("hidden");
        setMode = set;
        return <React.Activity mode={mode}>{children}</React.Activity>;
      }
      probe(() => useHook(provider), { wrapper: Tab });
      await settle(logOut);
      expect(requests).toHaveLength(1);
      await settle(() => setMode("visible"));
      expect(requests).toHaveLength(2);
    });
  }
});
