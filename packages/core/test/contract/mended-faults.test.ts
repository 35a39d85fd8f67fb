// What Data Provider 4 got wrong.
import { catchDependency, Provider, providers, Selector, storeManager } from "@headwater/core";
import { combineReducers, legacy_createStore as createStore } from "redux";
import {
  capture,
  cleansOf,
  counter,
  elapse,
  eventsOf,
  failing,
  isolateTests,
  manualOrigin,
  originOf,
} from "./fixtures";

isolateTests();

const error = new Error("down");
const throwing = (reason) => () => {
  throw reason;
};

describe("a read overtaken by a clean and a newer read", () => {
  function overtaken(options) {
    const { provider, answers } = manualOrigin(options);
    const older = provider.read();
    provider.cleanCache();
    return { provider, answers, older, newer: provider.read() };
  }

  test("settles its own promise, and leaves the newer data", async () => {
    const { provider, answers, older } = overtaken();
    answers[1].resolve("new");
    answers[0].resolve("old");
    expect(await older).toBe("old");
    expect(provider.state.data).toBe("new");
  });

  test("is shown if it ends first, and is not cached", async () => {
    const { provider, answers, older, newer } = overtaken();
    answers[0].resolve("old");
    await older;
    expect(provider.state.data).toBe("old");
    expect(provider.read()).toBe(newer);
  });

  test("does not drop the newer cache by failing", async () => {
    const { provider, answers, older, newer } = overtaken();
    answers[1].resolve("new");
    answers[0].reject(error);
    await expect(older).rejects.toBe(error);
    expect(provider.read()).toBe(newer);
    expect(provider.state.error).toBeNull();
  });

  test("does not start the cacheTime countdown", async () => {
    const { provider, answers, newer } = overtaken({ cacheTime: 100 });
    answers[0].resolve("old");
    await elapse(150);
    expect(provider.read()).toBe(newer);
  });
});

test("onNewProvider sees state and parent, and init follows it", () => {
  const parent = new Provider({ initialState: { data: 1 } });
  const log = [];
  const stop = providers.onNewProvider((child) => {
    child.on("init", () => log.push("init"));
    log.push([child.state?.data, child.parent === parent]);
  });
  parent.query({ a: 1 });
  stop();
  expect(log).toEqual([[1, true], "init"]);
});

test("a stopped cleanCacheInterval stays stopped after a clean", async () => {
  const provider = new Provider({ cleanCacheInterval: 100 });
  provider.config({ cleanCacheInterval: null });
  provider.cleanCache();
  const cleans = cleansOf(provider);
  await elapse(500);
  expect(cleans).not.toHaveBeenCalled();
});

test("an interval set to N, off, then N runs again", async () => {
  const provider = new Provider({ cleanCacheInterval: 100 });
  provider.config({ cleanCacheInterval: null });
  provider.config({ cleanCacheInterval: 100 });
  const cleans = cleansOf(provider);
  await elapse(100);
  expect(cleans).toHaveBeenCalledTimes(1);
});

test("a throttle set to N, off, then N throttles again", () => {
  const provider = new Provider({ cleanCacheThrottle: 100 });
  provider.config({ cleanCacheThrottle: 0 });
  provider.config({ cleanCacheThrottle: 100 });
  const cleans = cleansOf(provider);
  provider.cleanCache();
  provider.cleanCache();
  expect(cleans).toHaveBeenCalledTimes(1);
});

test("a once listener that emits its own event fires once", () => {
  const provider = new Provider();
  let calls = 0;
  provider.once("ping", () => ++calls < 3 && provider.emit("ping"));
  provider.emit("ping");
  expect(calls).toBe(1);
});

test("a once listener that throws fires once", () => {
  capture("error");
  const provider = new Provider();
  const listener = jest.fn(throwing(error));
  provider.once("ping", listener);
  provider.emit("ping");
  provider.emit("ping");
  expect(listener).toHaveBeenCalledTimes(1);
});

test("a read in a readStart listener gets the pending read", () => {
  const provider = counter();
  const inner = [];
  let calls = 0;
  provider.on("readStart", () => ++calls < 3 && inner.push(provider.read()));
  const outer = provider.read();
  expect(inner).toHaveLength(1);
  expect(inner[0]).toBe(outer);
});

test("a throwing readSuccess listener is reported, and the read succeeds", async () => {
  const reported = capture("error");
  const provider = counter();
  provider.on("readSuccess", throwing(error));
  const events = eventsOf(provider);
  expect(await provider.read()).toBe(1);
  expect(events).toEqual(["readStart", "readSuccess"]);
  expect(reported.mock.calls.flat()).toContain(error);
});

test.each([undefined, null, 0, "", false])(
  "a readMethod that throws %p rejects",
  async (reason) => {
    await expect(originOf(throwing(reason)).read()).rejects.toBe(reason);
  },
);

test("listeners do not pass to a new provider with the same id", () => {
  const cleans = cleansOf(new Provider({ id: "reused" }));
  providers.clear();
  new Provider({ id: "reused" }).cleanCache();
  expect(cleans).not.toHaveBeenCalled();
});

test("only a selector's latest read counts", async () => {
  const sources = [counter(), counter()];
  let current = 0;
  const selector = new Selector(() => sources[current]);
  await selector.read();
  selector.cleanCache();
  current = 1;
  await selector.read();
  const cleans = cleansOf(selector);
  sources[0].cleanCache();
  expect(cleans).not.toHaveBeenCalled();
  sources[1].cleanCache();
  expect(cleans).toHaveBeenCalledTimes(1);
});

test("a result overtaken after readAgainMaxTime resolves, but is not cached", async () => {
  const source = counter();
  const { provider: slow, answers } = manualOrigin();
  const selector = new Selector(source, slow, (_query, count) => count, { readAgainMaxTime: 100 });
  const read = selector.read();
  await elapse(150);
  source.cleanCache();
  answers[0].resolve();
  expect(await read).toBe(1);
  expect(await selector.read()).toBe(2);
});

test("catchDependency catches a function's synchronous throw", async () => {
  expect(await new Selector(catchDependency(throwing(error), () => "caught")).read()).toBe(
    "caught",
  );
});

test("an outer catchDependency catches an inner one's failure", async () => {
  const inner = catchDependency(failing(error), () => failing("again"));
  expect(await new Selector(catchDependency(inner, (reason) => `caught ${reason}`)).read()).toBe(
    "caught again",
  );
});

test("except matches any ancestor", async () => {
  const source = counter();
  const selector = new Selector(source.query({ a: 1 }).query({ b: 1 }));
  await selector.read();
  selector.cleanDependenciesCache({ except: [source] });
  expect(await selector.read()).toBe(1);
});

test("a throttled provider defers cleanDependenciesCache by one window at most", async () => {
  const provider = counter({ cleanCacheThrottle: 100 });
  provider.cleanCache();
  const cleans = cleansOf(provider);
  await elapse(50);
  provider.cleanDependenciesCache();
  provider.cleanDependenciesCache();
  await elapse(100);
  expect(cleans).toHaveBeenCalledTimes(1);
  await elapse(500);
  expect(cleans).toHaveBeenCalledTimes(1);
});

test("setStore without a namespace uses dataProvider", async () => {
  const store = createStore(combineReducers({ dataProvider: storeManager.reducer }));
  storeManager.setStore(store);
  const provider = counter({ id: "unnamed" });
  await provider.read();
  expect(provider.state.data).toBe(1);
  expect(store.getState().dataProvider.unnamed).toBe(provider.state);
});
