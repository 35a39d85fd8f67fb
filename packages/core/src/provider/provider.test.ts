import { createScope, defaultScope, Provider, queryKeyOf, select } from "@headwater/core";
import { originalOf } from "@headwater/core/addon";
import { ref } from "vue";
import { isolateTests } from "../../test/support/manual";

isolateTests();

test.each(["meta", "signal", "context", "_options", "_id", "_tags"])(
  "a subclass may use %s as a field like any other",
  (name) => {
    const provider = new Provider();
    provider[name] = 1;
    provider[name]++;
    expect({ ...provider }[name]).toBe(2);
    expect(delete provider[name]).toBe(true);
  },
);

test("readMethod gets no arguments when a selector reads", async () => {
  class Echo extends Provider {
    readMethod(...args) {
      return args;
    }
  }
  const echo = new Echo();
  expect(await select(({ get }) => get(echo)).read()).toEqual([]);
});

test("context is its scope's", () => {
  const context = { token: "t" };
  const provider = new Provider();
  expect(provider.context).toBe(defaultScope.context);
  expect(createScope({ context }).get(provider).context).toBe(context);
});

test("defaults fill in whatever the options lack, and the caller's object is left alone", () => {
  const given = { ...new Provider().options, cacheTime: 5 };
  new Provider(given).options.cacheTime = 6;
  expect(given.cacheTime).toBe(5);
  expect(new Provider({ cacheTime: 5 }).options).toEqual(given);
});

test("a twin has its original's options, whatever its constructor passes on", () => {
  class Fixed extends Provider {
    constructor() {
      super({ ...new Provider().options, cacheTime: 1 });
    }
  }
  const provider = new Fixed();
  provider.config({ cacheTime: 2 });
  expect(createScope().get(provider).options.cacheTime).toBe(2);
});

test("only a root's twin has an original", () => {
  const provider = new Provider();
  const twin = createScope().get(provider);
  const [bare, heard] = [twin.query({ n: 1 }), twin.query({ n: 2 })];
  heard.on("cleanCache", () => {});
  expect(originalOf(twin)).toBe(provider);
  expect([provider, bare, heard].filter(originalOf)).toEqual([]);
});

test("a child's twin gets all that the child was configured with", () => {
  const child = new Provider().query({ n: 1 });
  child.config({ a: 1 });
  child.config({ b: 2 });
  expect(createScope().get(child).options).toMatchObject({ a: 1, b: 2 });
});

test("queries is one object, which gains the queries that are added later", () => {
  const provider = new Provider();
  const { queries } = provider;
  expect(provider.queryMethods).toEqual({});
  provider.addQuery("byId", (id) => ({ id }));
  expect(provider.queries).toBe(queries);
  expect(queries.byId(1)).toBe(provider.query({ id: 1 }));
});

test("a child that has a listener can be given a named query", () => {
  const child = new Provider().query({ shelf: 1 });
  child.on("cleanCache", () => {});
  child.addQuery("byId", (id) => ({ id }));
  expect(child.queries.byId(2).queryValue).toEqual({ shelf: 1, id: 2 });
});

test("a named query's parser is for its children only, and without one they keep their parent's", () => {
  const [inherited, parse] = [() => 1, () => 2];
  const provider = new Provider({ parse: inherited })
    .withQuery("parsed", (query) => query, { parse })
    .withQuery("plain", (query) => query);
  const { parsed, plain } = provider.queries;
  const results = [parsed({ n: 1 }), parsed(undefined), plain({ n: 2 })];
  expect(results.map(({ options }) => options.parse)).toEqual([parse, inherited, inherited]);
});

test("an id in use is changed without a warning in production", () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  jest.replaceProperty(process, "env", { ...process.env, NODE_ENV: "production" });
  new Provider({ id: "p" });
  expect(new Provider({ id: "p" }).id).toMatch(/^p-\d+_\d+$/);
  expect(warn).not.toHaveBeenCalled();
});

test("Vue leaves a provider in a ref working", () => {
  const provider = new Provider({ initialState: { data: 1 } });
  const held = ref(provider).value;
  expect(held.query({ n: 1 })).toBe(provider.query({ n: 1 }));
  expect(createScope().get(held).id).toBe(provider.id);
  expect(defaultScope.get(held)).toBe(provider);
});

test("a root has an empty key, and no tags while its base tags are being asked for", () => {
  class Tagged extends Provider {
    get baseTags() {
      return [...this.tags, "base"];
    }
  }
  const provider = new Tagged();
  expect([queryKeyOf(provider), provider.tags]).toEqual(["", ["base"]]);
});

test("providers with no id each get an automatic one", () => {
  const ids = [new Provider().id, new Provider({ id: null }).id];
  expect(ids).toEqual([expect.stringMatching(/^\d+_\d+$/), expect.stringMatching(/^\d+_\d+$/)]);
});

test("an automatic id is dated by the program's start, since a prerender may refuse the clock", () => {
  const now = jest.spyOn(Date, "now");
  const { id } = new Provider();
  expect(now).not.toHaveBeenCalled();
  expect(parseInt(id)).toBe(Math.floor(performance.timeOrigin));
});

test("a config of other options doesn't put off the next interval's clean", () => {
  jest.useFakeTimers();
  const provider = new Provider({ cleanCacheInterval: 100 });
  const cleans = jest.fn();
  provider.on("cleanCache", cleans);
  jest.advanceTimersByTime(99);
  provider.config({ cacheTime: 5 });
  jest.advanceTimersByTime(1);
  expect(cleans).toHaveBeenCalledTimes(1);
});

test("a new cleanCacheThrottle ends the open window", () => {
  jest.useFakeTimers();
  const provider = new Provider({ cleanCacheThrottle: 1000 });
  const cleans = jest.fn();
  provider.on("cleanCache", cleans);
  provider.cleanCache();
  provider.config({ cleanCacheThrottle: 10 });
  provider.cleanCache();
  expect(cleans).toHaveBeenCalledTimes(2);
});
