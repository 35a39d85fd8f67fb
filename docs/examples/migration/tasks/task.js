/* global afterEach, beforeEach, jest, test */
import { origin, providers, setAppState } from "@headwater/core";
import { act } from "@testing-library/react";

/** A test of the answer that the migration pages give for these guides of TanStack Query and SWR. */
export const task = (guides, run) => test(guides.join("; "), run);

beforeEach(() => jest.useFakeTimers());
afterEach(() => {
  providers.clear();
  setAppState({ visible: null, online: null });
  jest.useRealTimers();
  jest.restoreAllMocks();
});

export const pass = (ms = 20) => act(() => jest.advanceTimersByTimeAsync(ms));

/** Gives what `answer` gives, 10 ms later. */
export const slowly = (answer) =>
  jest.fn(async (...args) => {
    await new Promise((resolve) => setTimeout(resolve, 10));
    return answer(...args);
  });

export function refuse(status = 500) {
  throw Object.assign(new Error("Refused"), { status });
}

/** An origin whose data is the number of its requests. */
export function counter(options) {
  let requests = 0;
  const fetch = slowly(() => ++requests);
  return { fetch, provider: origin(fetch, options) };
}

export function comeBack(part) {
  setAppState({ [part]: false });
  setAppState({ [part]: true });
}

/** The hooks log each failed read. */
export const expectFailures = () => jest.spyOn(console, "error").mockImplementation(() => {});
