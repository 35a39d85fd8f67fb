import {
  addPlugin,
  createScope,
  optionsOf,
  origin,
  parentOf,
  Provider,
  providers,
} from "@headwater/core";
import { isolateTests } from "../../test/support/manual";

isolateTests();

/** A provider whose children are made by `factory`. */
function withFactory(factory, options) {
  class Factory extends Provider {
    createChildMethod(...args) {
      return factory(this, ...args);
    }
  }
  return new Factory({ id: "p", ...options });
}

describe.each([
  ["an origin", (options) => origin(() => 1, options)],
  ["a class", (options) => new Provider(options)],
])("the children of %s", (_, make) => {
  const pairOf = (provider) => [provider.query({ n: 1 }), provider.query({ n: 2 })];

  test.each([
    ["", () => {}],
    [", with a group's", () => providers.getByTag("t").config({ cacheTime: 5 })],
    [", once their parent's were handed out", (provider) => provider.options],
  ])("share one copy of their options%s", (_, prepare) => {
    const provider = make({ id: "p", tags: "t" });
    prepare(provider);
    const [first, second] = pairOf(provider);
    expect(optionsOf(first)).toBe(optionsOf(second));
    expect(first.options).toEqual({ ...provider.options, id: 'p({"n":1})' });
  });

  test("share one copy under a parent that has no id", () => {
    const provider = make();
    provider.config({});
    const [first, second] = pairOf(provider);
    expect(optionsOf(first)).toBe(optionsOf(second));
  });

  test("each hand out the same options every time", () => {
    const [first] = pairOf(make());
    const { options } = first;
    options.id = undefined;
    expect(first.options).toBe(options);
  });

  test.each([
    ["removed", (options) => delete options.mine, {}],
    ["added", (options) => (options.more = 2), { mine: 1, more: 2 }],
    [
      "renamed",
      (options) => delete options.mine && (options.more = undefined),
      { more: undefined },
    ],
  ])("see an option that was %s after their elder was made", (_, change, expected) => {
    const provider = make({ id: "p", mine: 1 });
    provider.query({ n: 1 });
    change(provider.options);
    const { options, id } = provider.query({ n: 2 });
    expect({ ...options }).toStrictEqual({ ...new Provider().options, ...expected, id });
  });

  test("take an id group's options one by one", () => {
    providers.getById('p({"n":2})').config({ cacheTime: 5 });
    const provider = make({ id: "p" });
    const children = [...pairOf(provider), provider.query({ n: 3 })];
    expect(children.map(({ options }) => options.cacheTime)).toEqual([null, 5, null]);
  });

  test("keep the options that were handed out while they were made", () => {
    const provider = make();
    const handed = [];
    const stop = providers.onNewProvider((child) => handed.push(child.options));
    const [first, second] = pairOf(provider);
    stop();
    handed[0].mine = 1;
    expect([first.options.mine, second.options.mine]).toEqual([1, undefined]);
  });

  test("may have children of their own after gaining a listener", () => {
    const child = make({ cacheTime: 5 }).query({ n: 1 });
    child.on("cleanCache", () => {});
    expect(child.query({ m: 1 }).options.cacheTime).toBe(5);
  });

  test("have their parent's tags at any depth", () => {
    const child = make({ tags: ["a", "b"] }).query({ n: 1 });
    expect(child.query({ m: 1 }).tags).toEqual(["a", "b"]);
  });
});

test("a config with no argument gives configMethod the child's own options", () => {
  class Marking extends Provider {
    configMethod(options) {
      if (this.parent) options.marked = options.id;
    }
  }
  const provider = new Marking({ id: "p" });
  const [first, second] = [provider.query({ n: 1 }), provider.query({ n: 2 })];
  first.config();
  expect([first.options.marked, second.options.marked]).toEqual([first.id, undefined]);
});

test.each([
  [
    ["a", "c"],
    ["a", "b"],
  ],
  [
    ["a", "b", "c"],
    ["a", "b"],
  ],
  [[], ["a"]],
])("a factory may give a child the tags %j under %j", (tags, inherited) => {
  const factory = (_, options) => new Provider({ ...options, tags });
  expect(withFactory(factory, { tags: inherited }).query({}).tags).toEqual(tags);
});

test("a child of another class has its parent from the start, and its query unasked", () => {
  const parents = [];
  class Other extends Provider {
    configMethod() {
      parents.push(parentOf(this));
    }
  }
  const provider = withFactory((_, options) => new Other(options));
  expect(provider.query({ n: 1 }).queryValue).toEqual({ n: 1 });
  expect(parents[0]).toBe(provider);
});

test("a factory may change the query, and the id stays as it was asked for", () => {
  const provider = withFactory((_, options, query) => new Provider(options, { ...query, more: 1 }));
  const child = provider.query({ n: 1 });
  expect([child.id, child.queryValue]).toEqual(['p({"n":1})', { n: 1, more: 1 }]);
});

test("a constructor that passes nothing on still makes children and twins", () => {
  class Fixed extends Provider {
    constructor() {
      super();
    }
  }
  const provider = new Fixed();
  const child = provider.query({ n: 1 });
  expect([child.id, child.queryValue]).toEqual([`${provider.id}({"n":1})`, { n: 1 }]);
  expect(createScope().get(provider).id).toBe(provider.id);
});

test("a provider that a child's constructor makes is a root, before or after super", () => {
  class Pair extends Provider {
    constructor(options, query) {
      const before = query && new Provider({ id: "before" });
      super(options, query);
      if (query) this.made = [before, new Pair({ id: "after" })];
    }
  }
  const child = new Pair({ id: "p" }).query({ n: 1 });
  expect(child.id).toBe('p({"n":1})');
  expect(child.made.map(({ id, parent }) => [id, parent])).toEqual([
    ["before", undefined],
    ["after", undefined],
  ]);
});

test("a child that a factory gave an id of its own is a child like any other", () => {
  const provider = withFactory((_, __, query) => {
    return new Provider({ id: "own" }, query).withQuery("mine", () => ({}));
  });
  provider.addQuery("inherited", () => ({}));
  const child = provider.query({ n: 1 });
  expect(child.id).toBe("own");
  expect(child.parent).toBe(provider);
  expect(provider.query({ n: 1 })).toBe(child);
  expect(Object.keys(child.queries)).toEqual(["inherited", "mine"]);
  expect(providers.elements.map(({ id }) => id)).toEqual(["p", "own"]);
});

test("a factory may answer with another provider's child, which then follows both", () => {
  const other = new Provider({ id: "other" });
  const provider = withFactory((_, __, query) => other.query(query));
  const child = provider.query({ n: 1 });
  child.setData(1);
  provider.cleanCache();
  expect(child.parent).toBe(other);
  expect([child.id, child.meta.stale]).toEqual(['other({"n":1})', true]);
});

test("a factory may answer with the provider itself or an ancestor, and a clean still ends", () => {
  class Folding extends Provider {
    createChildMethod(options, query) {
      return query.same ? this : query.up ? this.parent : super.createChildMethod(options, query);
    }
  }
  const provider = new Folding();
  const child = provider.query({ n: 1 });
  expect(provider.query({ same: true })).toBe(provider);
  expect(child.query({ same: true })).toBe(child);
  expect(child.query({ up: true })).toBe(provider);
  expect([provider.children.length, child.children.length]).toEqual([1, 0]);
  child.setData(1);
  provider.cleanCache();
  expect(child.meta.stale).toBe(true);
});

test("a child or twin whose constructor throws isn't kept, and may be asked for again", () => {
  let broken = false;
  class Fragile extends Provider {
    constructor(...args) {
      if (broken === "early") throw new Error("mine");
      super(...args);
      if (broken) throw new Error("mine");
      this.whole = true;
    }
  }
  const provider = new Fragile();
  const scope = createScope();
  for (broken of ["early", "late"]) {
    expect(() => provider.query({ n: 1 })).toThrow("mine");
    expect(() => scope.get(provider)).toThrow("mine");
  }
  expect([provider.children, scope.providers.size]).toEqual([[], 0]);
  broken = false;
  expect([provider.query({ n: 1 }).whole, scope.get(provider).whole]).toEqual([true, true]);
});

test("an origin's children are made with no copy of the options, and no id", () => {
  const scope = createScope();
  const provider = scope.get(origin(() => 1));
  const made = [];
  addPlugin({ created: (child) => made.push(optionsOf(child)) }, scope);
  provider.query({ n: 1 });
  provider.query({ n: 2 });
  expect(made[0]).toBe(made[1]);
  expect(made[0].id).toBeUndefined();
});

test("a named query's children go on sharing options if its parser is their parent's", () => {
  const parse = (data) => data;
  const { queries } = origin(() => 1, { parse }).withQuery("n", (n) => ({ n }), { parse });
  expect(optionsOf(queries.n(1))).toBe(optionsOf(queries.n(2)));
});

test("in a child's constructor, configMethod is given the very object that options gives", () => {
  class Comparing extends Provider {
    configMethod(options) {
      this.same = options === this.options;
    }
  }
  expect(new Comparing().query({ n: 1 }).same).toBe(true);
});

test("a child with an id of its own has only its own tags, even if that is none", () => {
  const provider = withFactory(() => new Provider({ id: "own" }), { tags: "a" });
  expect(provider.query({}).tags).toEqual([]);
});

test("an origin's child has its parent's tags, which a later config doesn't change", () => {
  const provider = origin(() => 1, { tags: "a" });
  provider.config({ tags: "b" });
  expect(provider.query({ n: 1 }).tags).toEqual(["a"]);
});

test("a child's base tags may differ from its parent's, in all or in part", () => {
  class Shelf extends Provider {
    get baseTags() {
      const { room = "hall", shelf = "any" } = this.queryValue;
      return [room, shelf];
    }
  }
  const provider = new Shelf();
  expect(provider.query({ room: "attic", shelf: "top" }).tags).toEqual(["attic", "top"]);
  expect(provider.query({ shelf: "top" }).tags).toEqual(["hall", "top"]);
});
