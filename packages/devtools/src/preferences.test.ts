/**
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import { createScope } from "@headwater/core";
import { mountDevtools } from "./index";
import { loadPreferences } from "./preferences";

const VERSION_1 =
  '{"version":1,"open":true,"view":"timeline","theme":"dark","height":300,"recordWhileClosed":true}';
const save = (text) => sessionStorage.setItem("headwater-devtools", text);

test("version 1 of the saved preferences opens, and outranks the options", () => {
  save(VERSION_1);
  const unmount = mountDevtools({ theme: "light" });
  const host = document.querySelector("headwater-devtools");
  expect(host.dataset.theme).toBe("dark");
  expect(host.shadowRoot.querySelector("[aria-selected=true]").textContent).toBe("Timeline");
  unmount();
});

test.each([
  "{broken",
  "null",
  "",
  '{"version":2,"open":true}',
  '{"version":1,"view":"x","height":"tall"}',
])("%j is ignored", (text) => {
  save(text);
  expect(loadPreferences()).toEqual({});
});

test("what is not a scope, or a scope in place of the options, is refused", () => {
  for (const options of [{ scope: {} }, { scope: null }, createScope()]) {
    expect(() => mountDevtools(options)).toThrow(/INVALID_OPTIONS.*mountDevtools\(\{ scope \}\)/);
  }
});
