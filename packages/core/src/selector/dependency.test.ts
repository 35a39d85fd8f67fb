import {
  addPlugin,
  catchDependency,
  createScope,
  Provider,
  select,
  Selector,
} from "@headwater/core";
import { deferred, flush, isolateTests, manual, nextTask, served } from "../../test/support/manual";

isolateTests();

const fail = () => {
  throw new Error("thrown");
};

test("a function that throws fails the selector, and the rest of its array still starts", async () => {
  const other = served(1);
  await expect(new Selector([fail, other.provider]).read()).rejects.toThrow("thrown");
  expect(other.reads).toBe(1);
});

test("catchDependency catches a function that throws", async () => {
  const fn = jest.fn(fail);
  expect(await new Selector(catchDependency(fn, ({ message }) => message)).read()).toBe("thrown");
  expect(fn).toHaveBeenCalledTimes(1);
});

test("a select whose function throws at once fails, and can be read again", async () => {
  const selector = select(jest.fn(() => "data").mockImplementationOnce(fail));
  await expect(selector.read()).rejects.toThrow("thrown");
  expect(await selector.read()).toBe("data");
});

test("a failing get that the function never awaits is no unhandled rejection", async () => {
  const { provider, calls } = manual();
  const read = select(({ get }) => (get([provider]), "data")).read();
  calls[0].reject(new Error("down"));
  await nextTask();
  expect(await read).toBe("data");
});

test("a get that comes after the result gives data, but makes no dependency", async () => {
  const { provider } = served("late");
  let late;
  const selector = select(({ get }) => ((late = get), "data"));
  await selector.read();
  expect(await late(provider)).toBe("late");
  provider.cleanCache();
  expect(selector.meta.stale).toBe(false);
});

test("plugins hear when a selector begins and stops depending on a provider", async () => {
  const scope = createScope();
  const [a, b] = [served(1, { id: "a" }), served(2, { id: "b" })];
  const heard = [];
  addPlugin({ usageChanged: ({ id }) => heard.push(id) }, scope);
  let source = a;
  const selector = scope.get(new Selector(() => source.provider));
  await selector.read();
  source = b;
  selector.cleanCache();
  await selector.read();
  expect(heard).toEqual(["a", "b", "a"]);
});

describe("a source that overrides read", () => {
  function overriding(wrap) {
    const calls = [];
    class Wrapped extends Provider {
      read() {
        return wrap(() => super.read());
      }
      readMethod() {
        return calls[calls.push({ ...deferred(), signal: this.signal }) - 1].promise;
      }
    }
    const provider = new Wrapped();
    return { provider, calls, selector: select(({ get }) => get(provider)) };
  }
  const shouting = (read) => read().then((text) => text.toUpperCase());

  test("gives a selector what the override returns, fetched or cached", async () => {
    const { selector, calls } = overriding(shouting);
    const read = selector.read();
    calls[0].resolve("data");
    expect(await read).toBe("DATA");
    selector.cleanCache();
    expect(await selector.read()).toBe("DATA");
  });

  test("fails a selector with the override's error", async () => {
    const { selector } = overriding(fail);
    await expect(selector.read()).rejects.toThrow("thrown");
  });

  test("keeps its request for a selector when its last subscriber leaves", async () => {
    const { provider, selector, calls } = overriding(shouting);
    const stop = provider.subscribe(() => {});
    selector.read();
    stop();
    await nextTask();
    expect(calls[0].signal.aborted).toBe(false);
  });
});

describe("a subclass of Selector", () => {
  test("sees its private options in _options, and may take that name for itself", () => {
    const selector = new (class extends Selector {})(served(1).provider, { _own: 1 });
    expect(selector._options._own).toBe(1);
    selector._options = "mine";
    expect(selector._options).toBe("mine");
  });

  test("may call readMethod outside any read, and gets a fresh result", async () => {
    const { provider, answer } = manual();
    const selector = new Selector(provider, (_query, data) => data);
    selector.read();
    await answer(0, "first");
    provider.config({ cache: false });
    const result = selector.readMethod();
    await flush();
    const errors = jest.spyOn(console, "error");
    provider.cleanCache();
    await answer(1, "old");
    await answer(2, "new");
    expect(await result).toBe("new");
    expect(errors).not.toHaveBeenCalled();
  });
});
