import { Provider, Selector, together } from "@headwater/core";
import { isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

test("nobody is told of a step's changes until all are made, nested steps included", () => {
  const [a, b] = [new Provider(), new Provider()];
  const seen = [];
  a.on("*", (name) => seen.push([name, b.state.data]));
  const result = together(() => {
    together(() => a.setData(1));
    a.cleanCache();
    b.setData(2);
    return "result";
  });
  expect(result).toBe("result");
  expect(seen).toEqual([
    ["setData", 2],
    ["cleanCache", 2],
  ]);
});

test("a step that throws still tells of what it changed", () => {
  const { provider } = manual();
  const seen = shown(provider);
  const step = () => {
    provider.setData(1);
    throw new Error("mine");
  };
  expect(() => together(step)).toThrow("mine");
  provider.setData(2);
  expect(seen).toEqual([undefined, 1, 2]);
});

test("a child whose cleanCache throws is reported, and its siblings are cleaned", async () => {
  const error = jest.spyOn(console, "error").mockImplementation(() => {});
  const { provider } = served(1);
  provider.query({ n: 1 }).cleanCache = () => {
    throw new Error("mine");
  };
  const sibling = provider.query({ n: 2 });
  await sibling.read();
  provider.cleanCache();
  expect(sibling.meta.stale).toBe(true);
  expect(error.mock.calls).toEqual([[new Error("mine")]]);
});

test("listeners hear of a clean depth first, however many children there are", () => {
  const provider = new Provider();
  const made = [];
  const heard = [];
  for (let n = 0; n < 120; n++) {
    const child = provider.query({ n });
    made.push(child, child.query({ below: true }));
  }
  made.forEach((each, at) => each.on("cleanCache", () => heard.push(at)));
  provider.cleanCache();
  expect(heard).toEqual([...made.keys()]);
});

test("a clean reaches the end of a long chain without nesting that deep", async () => {
  let [nesting, deepest] = [0, 0];
  class Measured extends Selector {
    cleanCache(options) {
      deepest = Math.max(deepest, ++nesting);
      super.cleanCache(options);
      nesting--;
    }
  }
  const { provider } = served(1);
  const last = Array.from({ length: 120 }).reduce((source) => new Measured(source), provider);
  await last.read();
  provider.cleanCache();
  expect(last.meta.stale).toBe(true);
  expect(deepest).toBeLessThan(110);
});

test("a selector hears of a clean between its source's named and wildcard listeners", async () => {
  const { provider } = served(1);
  const selector = new Selector(provider);
  await selector.read();
  const heard = [];
  provider.on("*", (name) => heard.push(`any: ${name}`));
  selector.on("cleanCache", () => heard.push("selector"));
  provider.on("cleanCache", () => heard.push("named"));
  provider.cleanCache();
  expect(heard).toEqual(["named", "selector", "any: cleanCache"]);
});
