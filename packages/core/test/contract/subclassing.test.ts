import { Provider } from "@headwater/core";
import { isolateTests } from "./fixtures";

isolateTests();

test("the default readMethod resolves the state's data", async () => {
  expect(await new Provider({ initialState: { data: "initial" } }).read()).toBe("initial");
});

test("configMethod gets all merged options, in construction and at each config", () => {
  const seen = jest.fn();
  class Addon extends Provider {
    configMethod(options) {
      seen({ ...options });
    }
  }
  const provider = new Addon({ a: 1 });
  expect(seen).toHaveBeenLastCalledWith(expect.objectContaining({ cache: true, a: 1 }));
  seen.mockClear();
  provider.config({ b: 2 });
  expect(seen.mock.calls).toEqual([[expect.objectContaining({ cache: true, a: 1, b: 2 })]]);
});

test("baseTags may be a string", () => {
  class Addon extends Provider {
    get baseTags() {
      return "addon";
    }
  }
  expect(new Addon({ tags: "own" }).tags).toEqual(["addon", "own"]);
});

test("initialState runs after the first configMethod, and can use initialStateFromOptions", () => {
  class Addon extends Provider {
    configMethod({ url }) {
      this._url = url;
    }
    get initialState() {
      return { ...this.initialStateFromOptions, data: this._url };
    }
  }
  const provider = new Addon({ url: "/a", initialState: ({ page }) => ({ page }) }, { page: 3 });
  expect(provider.state).toMatchObject({ data: "/a", page: 3 });
});

test("initialState is initialStateFromOptions by default", () => {
  const provider = new Provider({ initialState: () => ({ data: 1 }) });
  expect([provider.initialState, provider.initialStateFromOptions]).toEqual([
    { data: 1 },
    { data: 1 },
  ]);
});

test("getChildQueryMethod gives the child's whole query", () => {
  class Addon extends Provider {
    getChildQueryMethod({ step }) {
      return { total: (this.queryValue.total ?? 0) + step };
    }
  }
  const child = new Addon({ id: "a" }).query({ step: 1 }).query({ step: 2 });
  expect(child.queryValue).toEqual({ total: 3 });
  expect(child.id).toBe('a({"total":1})({"total":3})');
});

test("a child is of the same class, built with its options and query", () => {
  const built = jest.fn();
  class Addon extends Provider {
    constructor(options, query) {
      super(options, query);
      built(options, query);
    }
  }
  expect(new Addon({ id: "a", url: "/a" }).query({ x: 1 })).toBeInstanceOf(Addon);
  expect(built).toHaveBeenLastCalledWith(expect.objectContaining({ id: 'a({"x":1})', url: "/a" }), {
    x: 1,
  });
});

test("createChildMethod may build another class", () => {
  class Item extends Provider {}
  class List extends Provider {
    createChildMethod(options, query) {
      return new Item({ ...options, extra: true }, query);
    }
  }
  const list = new List({ id: "a" });
  const item = list.query({ x: 1 });
  expect(item).toBeInstanceOf(Item);
  expect([item.id, item.options.extra]).toEqual(['a({"x":1})', true]);
  expect(item.parent).toBe(list);
});

test("constructor hooks see options, query and id, but neither fields nor parent", () => {
  const seen = {};
  const look = (provider) => ({
    url: provider.options.url,
    query: provider.queryValue,
    field: provider.field,
    orphan: !provider.parent,
  });
  class Addon extends Provider {
    field = "set";
    get baseTags() {
      seen.baseTags = look(this);
      return [];
    }
    configMethod() {
      seen.configMethod = { ...look(this), id: this.id };
    }
    get initialState() {
      seen.initialState = { ...look(this), id: this.id };
      return {};
    }
  }
  const { id } = new Addon({ id: "a", url: "/a" }).query({ x: 1 });
  const common = { url: "/a", query: { x: 1 }, field: undefined, orphan: true };
  expect(seen).toEqual({
    baseTags: common,
    configMethod: { ...common, id },
    initialState: { ...common, id },
  });
});

test("an addon's underscore members do not collide with the base class", async () => {
  class Addon extends Provider {
    configMethod() {
      Object.assign(this, { _baseUrl: "base", _url: "url", _data: "data", _cleanCache: "own" });
    }
    readMethod() {
      return [this._baseUrl, this._url, this._data, this._cleanCache];
    }
  }
  const provider = new Addon();
  const first = provider.read();
  await first;
  provider.cleanCache();
  expect(provider.read()).not.toBe(first);
  expect(await provider.read()).toEqual(["base", "url", "data", "own"]);
});

test("_options, _id and _tags are aliases", () => {
  const provider = new Provider({ id: "a", tags: "t" });
  expect(provider._options).toBe(provider.options);
  expect([provider._id, provider._tags]).toEqual(["a", ["t"]]);
});
