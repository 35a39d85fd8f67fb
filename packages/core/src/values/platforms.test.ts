// The addon helpers that stand in for what some platforms lack.
import { isAbortError } from "@headwater/core";
import { abortError, abortReason, abortWith, weakRef } from "@headwater/core/addon";

afterEach(() => jest.restoreAllMocks());

/** Runs `work` on a platform that has no global of this name. */
function without(name, work) {
  const descriptor = Object.getOwnPropertyDescriptor(globalThis, name);
  Object.defineProperty(globalThis, name, { value: undefined, configurable: true });
  try {
    return work();
  } finally {
    Object.defineProperty(globalThis, name, descriptor);
  }
}

test("with no DOMException, an abort error is an Error of that name", () => {
  const error = without("DOMException", () => abortError("Stopped"));
  expect(error).toBeInstanceOf(Error);
  expect([error.message, isAbortError(error)]).toEqual(["Stopped", true]);
});

test("a signal has its reason, though the platform's controller drops it", () => {
  const signal = { aborted: false };
  const reason = new Error("left the page");
  abortWith({ signal, abort: () => (signal.aborted = true) }, reason);
  expect(signal.aborted).toBe(true);
  expect(abortReason(signal)).toBe(reason);
});

test("with no WeakRef, a target is held for good, with one warning in development", () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const target = {};
  const held = () => without("WeakRef", () => weakRef(target)).deref();

  const production = jest.replaceProperty(process, "env", { NODE_ENV: "production" });
  expect(held()).toBe(target);
  expect(warn).not.toHaveBeenCalled();

  production.restore();
  expect(held()).toBe(target);
  expect(held()).toBe(target);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/no WeakRef.*"enable_weak_ref"/)]]);
});
