import { Provider, providers } from "@headwater/core";

/** An origin whose reads stay open until the test settles `answers[n]`. Children share `answers`. */
export function manualOrigin(options = {}) {
  const answers = [];
  class Manual extends Provider {
    readMethod(...args) {
      return new Promise((resolve, reject) => answers.push({ resolve, reject, args }));
    }
  }
  return { provider: new Manual(options), answers };
}

/** An origin that answers with `fn(query, ...args)`; `reads` is `fn` as a mock. */
export function originOf(fn, options = {}) {
  const reads = jest.fn(fn);
  class Origin extends Provider {
    readMethod(...args) {
      return reads(this.queryValue, ...args);
    }
  }
  return Object.assign(new Origin(options), { reads });
}

/** An origin that answers 1, 2, 3 and so on. */
export function counter(options = {}) {
  let count = 0;
  return originOf(() => ++count, options);
}

/** An origin whose every read rejects with `reason`. */
export const failing = (reason, options = {}) => originOf(() => Promise.reject(reason), options);

/** The names of the provider's events from now on, as a growing array. */
export function eventsOf(provider) {
  const names = [];
  provider.on("*", (name) => names.push(name));
  return names;
}

/** A mock that listens to the provider's cleans. */
export function cleansOf(provider) {
  const listener = jest.fn();
  provider.on("cleanCache", listener);
  return listener;
}

/** Moves the fake clock, and lets every promise that can settle do so. */
export const elapse = (ms = 0) => jest.advanceTimersByTimeAsync(ms);

/** Gives each test of the file a fake clock and an empty registry. */
export function isolateTests() {
  beforeEach(() => {
    jest.useFakeTimers({ doNotFake: ["queueMicrotask", "nextTick"] });
    providers.clear();
  });
  afterEach(() => {
    jest.runOnlyPendingTimers();
    jest.useRealTimers();
    jest.restoreAllMocks();
  });
}

/** Replaces a console method with a silent mock until the test ends. */
export const capture = (method) => jest.spyOn(console, method).mockImplementation(() => {});
