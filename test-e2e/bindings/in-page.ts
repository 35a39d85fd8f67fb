// What the suite needs in Chromium: `expect`, the part of `jest` that it uses, and the apps.
// eslint-disable-next-line no-restricted-imports -- The apps are handed the whole module.
import * as core from "@headwater/core";
import * as addon from "@headwater/core/addon";
import * as binding from "@headwater/core/binding";
import { install } from "@sinonjs/fake-timers";
import { JestAsymmetricMatchers, JestChaiExpect, JestExtend } from "@vitest/expect";
import { fn, mocks, spyOn } from "@vitest/spy";
import { expect, use } from "chai";
import { collect } from "./collect";
import { defineSuite, FRAMEWORKS } from "./suite";
import { nextTask } from "./suite/page";
import { apps } from "./suite/stage";

[JestExtend, JestChaiExpect, JestAsymmetricMatchers].forEach((plugin) => use(plugin));

let clock;
const jest = {
  fn,
  spyOn,
  restoreAllMocks: () => mocks.forEach((mock) => mock.mockRestore()),
  useFakeTimers() {
    const toFake = ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "Date"];
    clock = install({ now: Date.now(), toFake });
  },
  useRealTimers: () => clock.uninstall(),
  advanceTimersByTime: (ms) => clock.tick(ms),
};

/** The tests make providers with the same copy of core as the apps use. */
const OURS = {
  "@headwater/core": core,
  "@headwater/core/addon": addon,
  "@headwater/core/binding": binding,
};

async function load(file, realm, names) {
  const module = { exports: {} };
  const given = { module, require: (id) => OURS[id], console, ...names };
  const code = await (await fetch(file)).text();
  new realm.Function(...Object.keys(given), code)(...Object.values(given));
  return module.exports;
}

async function loadApps() {
  for (const name of FRAMEWORKS) {
    // A server's build gets globals of its own, which Angular's replaces, and sees no page.
    const { contentWindow } = document.head.appendChild(document.createElement("iframe"));
    apps[name] = {
      ...(await load(`${name}-server.js`, contentWindow, {
        window: undefined,
        document: undefined,
      })),
      // Angular renders at the next timer or frame, and the tests' clock stops the timers.
      ...(await load(`${name}-browser.js`, window, { requestAnimationFrame: nextTask })),
    };
  }
}

Object.assign(globalThis, { expect, jest, loadApps, tests: collect(defineSuite) });
