/** @jest-environment jsdom */
import { LocalStorage, SessionStorage } from "@headwater/browser-storage";
import { createScope, providers } from "@headwater/core";

const addListener = jest.spyOn(window, "addEventListener");

const announce = (key, storageArea = localStorage) =>
  window.dispatchEvent(new StorageEvent("storage", { key, storageArea }));

function cleansOf(provider) {
  const listener = jest.fn();
  provider.on("cleanCache", listener);
  return listener;
}

afterEach(() => providers.clear());

test("a change to its key cleans the provider and its children once, throttled or not", () => {
  const prefs = new LocalStorage({ id: "prefs", cleanCacheThrottle: 5000 });
  const child = prefs.query({ prop: "a" });
  prefs.cleanCache();
  const cleans = [prefs, child].map(cleansOf);
  announce("prefs");
  expect(cleans.map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
});

test("clearing the storage cleans it", () => {
  const cleans = cleansOf(new LocalStorage({ id: "prefs" }));
  announce(null);
  expect(cleans).toHaveBeenCalledTimes(1);
});

test("another key or another storage does not", () => {
  const cleans = cleansOf(new LocalStorage({ id: "prefs" }));
  announce("other");
  announce("prefs", sessionStorage);
  expect(cleans).not.toHaveBeenCalled();
});

test("SessionStorage follows its own storage, which frames of the tab share", () => {
  const cleans = cleansOf(new SessionStorage({ id: "prefs" }));
  announce("prefs", sessionStorage);
  expect(cleans).toHaveBeenCalledTimes(1);
});

test("a root that is a window is listened to instead", () => {
  const root = Object.assign(new EventTarget(), { localStorage });
  const cleans = cleansOf(new LocalStorage({ id: "prefs", root }));
  root.dispatchEvent(new StorageEvent("storage", { key: "prefs", storageArea: localStorage }));
  expect(cleans).toHaveBeenCalledTimes(1);
});

test("a root that refuses to be looked at leaves the page to be listened to", () => {
  const refuse = () => {
    throw new DOMException("Blocked a frame", "SecurityError");
  };
  const root = Object.defineProperties(
    {},
    { addEventListener: { get: refuse }, localStorage: { get: () => localStorage } },
  );
  const cleans = cleansOf(new LocalStorage({ id: "prefs", root }));
  announce("prefs");
  expect(cleans).toHaveBeenCalledTimes(1);
});

test("twins follow too, and a disposed one disturbs no other", () => {
  const prefs = new LocalStorage({ id: "prefs" });
  const [disposed, alive] = [createScope(), createScope()];
  const cleans = [disposed.get(prefs), alive.get(prefs)].map(cleansOf);
  disposed.dispose();
  announce("prefs");
  expect(cleans.map(({ mock }) => mock.calls.length)).toEqual([0, 1]);
});

test("the page has one listener for all providers", () => {
  for (const id of ["a", "b"]) new LocalStorage({ id }).query({ prop: "x" });
  new SessionStorage({ id: "c" });
  expect(addListener.mock.calls.filter(([type]) => type === "storage")).toHaveLength(1);
});
