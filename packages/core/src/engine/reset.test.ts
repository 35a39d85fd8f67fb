import { createScope, Provider, resetCount, Selector } from "@headwater/core";
import { flush, isolateTests, manual, served } from "../../test/support/manual";

isolateTests();

test("a reset is counted, heard as resetState and cleanCache, and leaves no date", async () => {
  const scope = createScope();
  const provider = scope.get(served(1, { initialState: { data: 0 } }).provider);
  await provider.read();
  const events = [];
  provider.on("*", (name) => events.push(name));
  scope.reset();
  expect(events).toEqual(["resetState", "cleanCache"]);
  expect(provider.state).toEqual({ data: 0, loaded: false, loading: false, error: null });
  expect(provider.meta).toMatchObject({ stale: true, updatedAt: undefined });
  expect(resetCount(scope)).toBe(1);
});

test("a resetMethod or initialState that throws is reported, and the data goes all the same", () => {
  const error = jest.spyOn(console, "error").mockImplementation(() => {});
  class Fragile extends Provider {
    resetMethod() {
      this.broken = true;
      throw new Error("resetMethod");
    }
    get initialState() {
      if (this.broken) throw new Error("initialState");
      return { data: "initial" };
    }
  }
  const scope = createScope();
  const provider = scope.get(new Fragile());
  provider.setData("secret");
  scope.reset();
  expect(provider.state).toEqual({ data: undefined, loaded: false, loading: false, error: null });
  expect(error.mock.calls).toEqual([[new Error("resetMethod")], [new Error("initialState")]]);
});

test("a selector that was reading at a reset starts no further dependency", async () => {
  const scope = createScope();
  const second = manual();
  scope.get(new Selector(() => Promise.resolve(), second.provider)).read();
  scope.reset();
  await flush();
  expect(second.calls).toEqual([]);
});

test("after a reset, a selector follows its sources only once it has been read again", async () => {
  const scope = createScope();
  const source = scope.get(served(1).provider);
  const selector = scope.get(new Selector(source));
  await selector.read();
  scope.reset();
  const cleans = jest.fn();
  selector.on("cleanCache", cleans);
  source.cleanCache();
  expect(cleans).not.toHaveBeenCalled();
});
