import { createScope, setAppState } from "@headwater/core";

/** Runs each test on fake timers, with a new scope that `take` is given. The test may hide the app. */
export function scopeOnFakeTimers(take) {
  let scope;
  beforeEach(() => {
    jest.useFakeTimers();
    take((scope = createScope()));
  });
  afterEach(() => {
    scope.dispose();
    setAppState({ visible: null });
  });
}
