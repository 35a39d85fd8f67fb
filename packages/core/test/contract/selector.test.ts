import { catchDependency, Provider, Selector } from "@headwater/core";
import { counter, elapse, failing, isolateTests, manualOrigin, originOf } from "./fixtures";

isolateTests();

const error = new Error("down");
const constant = (value) => originOf(() => value);

describe("construction", () => {
  test("a selector is a Provider tagged selector", () => {
    const selector = new Selector(() => 1, { tags: "own" });
    expect(selector).toBeInstanceOf(Provider);
    expect(selector.tags).toEqual(["selector", "own"]);
  });

  test("a final plain object is always the options", async () => {
    const selector = new Selector({ a: 1 }, { id: "s" });
    expect(selector.id).toBe("s");
    expect(await selector.read()).toEqual({ a: 1 });
  });

  test("dependencies are as given, and shared by children", () => {
    const given = [[1, 2], () => 3];
    const selector = new Selector(...given, { id: "s" });
    expect(selector.dependencies).toEqual(given);
    expect(selector.query({ a: 1 }).dependencies).toBe(selector.dependencies);
  });

  test("options are a copy without underscore keys", () => {
    const selector = new Selector(() => 1, { shown: 1, _hidden: 2 });
    selector.options.shown = 5;
    expect(selector.options.shown).toBe(1);
    expect(Object.keys(selector.options).filter((key) => key.startsWith("_"))).toEqual([]);
  });

  test("the getChildQueryMethod option replaces merging, for children too", () => {
    const getChildQueryMethod = (next, current) => ({ path: [...(current.path ?? []), next.step] });
    const selector = new Selector(() => 1, { getChildQueryMethod });
    expect(selector.query({ step: "a" }).query({ step: "b" }).queryValue).toEqual({
      path: ["a", "b"],
    });
  });
});

describe("evaluation", () => {
  test("dependencies run in sequence, the first at once, and the last gives the result", async () => {
    const { provider, answers } = manualOrigin();
    const second = constant("last");
    const read = new Selector(provider, second).read();
    expect(answers).toHaveLength(1);
    await elapse();
    expect(second.reads).not.toHaveBeenCalled();
    answers[0].resolve("first");
    expect(await read).toBe("last");
  });

  test("with no dependencies the result is undefined", async () => {
    expect(await new Selector().read()).toBeUndefined();
  });

  test("the first failure rejects and skips the rest", async () => {
    const rest = jest.fn();
    await expect(new Selector(failing(error), rest).read()).rejects.toBe(error);
    expect(rest).not.toHaveBeenCalled();
  });

  test("read arguments are not forwarded", async () => {
    const source = counter();
    const last = jest.fn();
    await new Selector(source, last).read("argument");
    expect(source.reads.mock.calls).toEqual([[{}]]);
    expect(last.mock.calls).toEqual([[{}, 1]]);
  });
});

describe("dependency forms", () => {
  test("a provider's result is taken as it is", async () => {
    const data = [() => "not called"];
    expect(await new Selector(constant(data)).read()).toBe(data);
  });

  test("a function gets the query and the earlier results", async () => {
    const last = jest.fn();
    await new Selector(constant("a"), [constant("b"), "c"], last).query({ q: 1 }).read();
    expect(last.mock.calls).toEqual([[{ q: 1 }, "a", ["b", "c"]]]);
  });

  test("what a function returns is resolved as a dependency", async () => {
    expect(await new Selector(() => () => [constant("a"), () => [constant("b")]]).read()).toEqual([
      "a",
      ["b"],
    ]);
  });

  test("an array is resolved in parallel", async () => {
    const { provider, answers } = manualOrigin();
    const read = new Selector([provider.query({ a: 1 }), [provider.query({ a: 2 })]]).read();
    answers[1].resolve("b");
    answers[0].resolve("a");
    expect(await read).toEqual(["a", ["b"]]);
  });

  test("an array gives a new array", async () => {
    const plain = [1, 2];
    const result = await new Selector(() => plain).read();
    expect(result).toEqual(plain);
    expect(result).not.toBe(plain);
  });

  test("a thenable is awaited, and its value resolved as a dependency", async () => {
    const thenable = { then: (resolve) => resolve(constant("a")) };
    expect(await new Selector([thenable, Promise.resolve(() => "b")]).read()).toEqual(["a", "b"]);
  });

  test.each([null, undefined, 0, "text", new Date(0), new Map()])("%p is itself", async (value) => {
    expect(await new Selector(value, {}).read()).toBe(value);
  });

  test("providers inside an object are left alone", async () => {
    const value = { source: counter() };
    expect(await new Selector(() => value).read()).toBe(value);
    expect(value.source.reads).not.toHaveBeenCalled();
  });
});

describe("catchDependency", () => {
  test("gives the dependency's result when it succeeds", async () => {
    expect(await new Selector(catchDependency(constant("a"), () => "b")).read()).toBe("a");
  });

  test("on failure calls its function with the error, the query and the earlier results", async () => {
    const recover = jest.fn(() => constant("fallback"));
    const selector = new Selector("first", catchDependency(failing(error), recover));
    expect(await selector.query({ q: 1 }).read()).toBe("fallback");
    expect(recover.mock.calls).toEqual([[error, { q: 1 }, "first"]]);
  });

  test("fails the selector when the fallback fails", async () => {
    const second = new Error("also down");
    const selector = new Selector(catchDependency(failing(error), () => failing(second)));
    await expect(selector.read()).rejects.toBe(second);
  });

  test("around an array applies to each item", async () => {
    const caught = catchDependency(
      [failing("x"), constant("a"), failing("y")],
      (reason) => `no ${reason}`,
    );
    expect(await new Selector(caught).read()).toEqual(["no x", "a", "no y"]);
  });

  test("around a function that returns an array applies to each item", async () => {
    const caught = catchDependency(
      () => [failing("x"), constant("a")],
      (reason) => `no ${reason}`,
    );
    expect(await new Selector(caught).read()).toEqual(["no x", "a"]);
  });

  test("around a promise of an array applies to the whole", async () => {
    const caught = catchDependency(
      () => Promise.resolve([failing("x"), constant("a")]),
      (reason) => `no ${reason}`,
    );
    expect(await new Selector(caught).read()).toBe("no x");
  });

  test("exposes dependency and catch", () => {
    const [source, recover] = [counter(), () => 1];
    const caught = catchDependency(source, recover);
    expect(caught.dependency).toBe(source);
    expect(caught.catch).toBe(recover);
  });
});
