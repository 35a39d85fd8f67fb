// The app's state as a page tells it, in a miniature of a browser's window.
import { setAppState } from "@headwater/core";
import { appState, onAppState } from "@headwater/core/addon";
import { flush, isolateTests, served, shown } from "../../test/support/manual";

isolateTests();

const window = new EventTarget();
const document = Object.assign(new EventTarget(), { visibilityState: "visible" });
const navigator = { onLine: true };
Object.defineProperty(globalThis, "navigator", { value: navigator, configurable: true });
globalThis.addEventListener = window.addEventListener.bind(window);
globalThis.removeEventListener = window.removeEventListener.bind(window);

function turn(visibilityState) {
  document.visibilityState = visibilityState;
  document.dispatchEvent(new Event("visibilitychange"));
}

function go(type) {
  navigator.onLine = type === "online";
  window.dispatchEvent(new Event(type));
}

let heard, stop;
beforeEach(() => {
  globalThis.document = document;
  heard = [];
  stop = onAppState((...change) => heard.push(change));
});
afterEach(() => {
  stop();
  setAppState({ visible: null, online: null });
  turn("visible");
  go("online");
});

test("a listener hears of the page's visibility and of its network", () => {
  turn("hidden");
  go("offline");
  expect(appState()).toEqual({ visible: false, online: false });
  go("online");
  turn("visible");
  expect(heard).toEqual([
    ["visible", false],
    ["online", false],
    ["online", true],
    ["visible", true],
  ]);
});

test("the page has no say in a part that the app has declared", () => {
  setAppState({ online: true });
  go("offline");
  turn("hidden");
  expect(appState()).toEqual({ visible: false, online: true });
  expect(heard).toEqual([["visible", false]]);
});

test("a listener that an earlier one has removed isn't called", () => {
  const listener = jest.fn();
  const stopFirst = onAppState(() => stopSecond());
  const stopSecond = onAppState(listener);
  setAppState({ visible: false });
  stopFirst();
  expect(listener).not.toHaveBeenCalled();
});

test("a document that has no events is no obstacle", () => {
  globalThis.document = {};
  const listener = jest.fn();
  const stopListening = onAppState(listener);
  go("offline");
  stopListening();
  expect(listener.mock.calls).toEqual([["online", false]]);
});

test("an app that has made no scope fetches its old data when the page comes back", async () => {
  const error = jest.spyOn(console, "error").mockImplementation(() => {});
  const books = served("Emma", { staleTime: 0 });
  shown(books.provider);
  await flush();
  turn("hidden");
  turn("visible");
  await flush();
  expect([books.reads, error.mock.calls]).toEqual([2, []]);
});
