import { autoRefresh, createScope, setAppState } from "@headwater/core";
import { appState, onAppState } from "@headwater/core/addon";
import { flush, isolateTests, served, shown } from "../../test/support/manual";

isolateTests();
afterEach(() => setAppState({ visible: null, online: null }));

test("with no page the app is visible and online, until it says otherwise", () => {
  const heard = [];
  const stop = onAppState((...change) => heard.push(change));
  expect(appState()).toEqual({ visible: true, online: true });
  setAppState({ visible: false });
  setAppState({ online: false });
  setAppState({ online: false });
  expect(appState()).toEqual({ visible: false, online: false });
  setAppState({ online: null });
  stop();
  setAppState({ visible: true });
  expect(heard).toEqual([
    ["visible", false],
    ["online", false],
    ["online", true],
  ]);
});

test("autoRefresh heeds it, with one request when both parts return", async () => {
  const scope = createScope();
  const server = served(1);
  shown(scope.get(server.provider));
  const stop = autoRefresh({ scope });
  const reads = [];
  const off = { visible: false, online: false };
  for (const state of [
    off,
    { visible: true },
    { online: true },
    off,
    { visible: true, online: true },
  ]) {
    setAppState(state);
    await flush();
    reads.push(server.reads);
  }
  stop();
  expect(reads).toEqual([1, 1, 2, 2, 3]);
});
