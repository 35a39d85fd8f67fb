/** @jest-environment jsdom */
import { LocalStorage, SessionStorage } from "@headwater/browser-storage";
import { createScope, initialStateOf, Provider, providers } from "@headwater/core";
import leftByDataProvider from "./fixtures/data-provider-4.json";

afterEach(() => {
  jest.restoreAllMocks();
  providers.clear();
  localStorage.clear();
  sessionStorage.clear();
});

function fakeArea(json = null) {
  return { getItem: jest.fn(() => json), setItem: jest.fn((_key, next) => void (json = next)) };
}

function eventsOf(provider) {
  const names = [];
  provider.on("*", (name) => names.push(name));
  return names;
}

describe.each([
  ["localStorage", LocalStorage, "local-storage", "sessionStorage"],
  ["sessionStorage", SessionStorage, "session-storage", "localStorage"],
])("over %s", (name, Origin, tag, otherName) => {
  const area = window[name];
  const holding = (json, options = {}) => {
    area.setItem("prefs", json);
    return new Origin({ id: "prefs", ...options });
  };

  describe("construction", () => {
    test("it is a Provider with two base tags", () => {
      const prefs = new Origin({ id: "prefs", tags: "own" });
      expect(prefs).toBeInstanceOf(Provider);
      expect(prefs.tags).toEqual(["browser-storage", tag, "own"]);
    });

    test("it writes nothing", () => {
      new Origin({ id: "prefs", initialState: { data: { a: 1 } } }).query({ prop: "a" });
      expect(area).toHaveLength(0);
    });

    test("the initial data is what is stored; other initialState keys apply", () => {
      const prefs = holding('{"a":1}', { initialState: { data: "ignored", loading: true } });
      expect(prefs.state).toEqual({ data: { a: 1 }, loading: true, loaded: false, error: null });
      expect(prefs.query({ prop: "a" }).state.data).toBe(1);
    });

    test("the state for hydration is that of an empty storage, as on a server", () => {
      const prefs = holding('{"a":1}', { initialState: { loading: true } });
      expect(initialStateOf(prefs)).toEqual({
        data: {},
        loading: true,
        loaded: false,
        error: null,
      });
      expect(initialStateOf(prefs.query({ prop: "a" })).data).toBeUndefined();
    });

    test("a reset shows what is stored by then", () => {
      const prefs = holding('{"a":1}');
      area.setItem("prefs", '{"a":2}');
      prefs.resetState();
      expect(prefs.state.data).toEqual({ a: 2 });
    });

    test("the key is the requested id, also for a duplicate, its children and its twins", async () => {
      jest.spyOn(console, "warn").mockImplementation(() => {});
      new Origin({ id: "prefs" });
      const duplicate = new Origin({ id: "prefs" });
      await duplicate.query({ prop: "a" }).query({ prop: "b" }).update(1);
      await createScope().get(duplicate).query({ prop: "c" }).update(2);
      expect({ ...area }).toEqual({ prefs: '{"b":1,"c":2}' });
      expect(window[otherName]).toHaveLength(0);
    });

    test('without an id the key is "undefined", with one warning', async () => {
      const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
      const nameless = new Origin();
      await nameless.query({ prop: "a" }).update(1);
      await createScope().get(nameless).query({ prop: "b" }).update(2);
      expect({ ...area }).toEqual({ undefined: '{"a":1,"b":2}' });
      expect(warn.mock.calls).toEqual([
        [expect.stringMatching(/^@headwater\/browser-storage: .*id/)],
      ]);
    });

    test("there is no warning with an id, nor in production", () => {
      const warn = jest.spyOn(console, "warn");
      new Origin({ id: "prefs" });
      jest.replaceProperty(process.env, "NODE_ENV", "production");
      new Origin();
      expect(warn).not.toHaveBeenCalled();
    });

    test("a subclass may have fields and its own tags", async () => {
      class Prefs extends Origin {
        #theme = "dark";
        get baseTags() {
          return "prefs";
        }
        darken() {
          return this.query({ prop: "theme" }).update(this.#theme);
        }
      }
      await new Prefs({ id: "prefs" }).darken();
      expect(area.getItem("prefs")).toBe('{"theme":"dark"}');
    });
  });

  describe("root", () => {
    test("its storage is used instead, through getItem and setItem alone", async () => {
      const fake = fakeArea('{"a":1}');
      const prefs = new Origin({ id: "prefs", root: { [name]: fake } });
      await prefs.query({ prop: "b" }).update(2);
      await prefs.delete();
      expect(fake.setItem.mock.calls).toEqual([
        ["prefs", '{"a":1,"b":2}'],
        ["prefs", "{}"],
      ]);
      expect(area).toHaveLength(0);
    });

    test("one without that storage is passed over", async () => {
      expect(await holding("1", { root: { [otherName]: fakeArea("2") } }).read()).toBe(1);
    });

    test("it may come from a group", () => {
      providers.getByTag(tag).config({ root: { [name]: fakeArea("2") } });
      expect(holding("1").state.data).toBe(2);
    });

    test("a later config changes neither storage nor key", async () => {
      const prefs = holding('{"a":1}');
      prefs.config({ id: "other", root: { [name]: fakeArea('{"a":2}') } });
      expect([await prefs.read(), await prefs.query({ prop: "a" }).read()]).toEqual([{ a: 1 }, 1]);
    });
  });

  describe("reading", () => {
    test("a missing entry is {}", async () => {
      expect(await new Origin({ id: "prefs" }).read()).toEqual({});
    });

    test.each([
      ["", {}],
      [" \r\n", {}],
      ["\uFEFF", {}],
      ['\uFEFF{"a":1}', { a: 1 }],
      ['\r\n{\r\n\t"a": 1\r\n}\u00A0', { a: 1 }],
      ["null", null],
      ["0", 0],
      ["false", false],
      ['" a "', " a "],
    ])("the entry %j is %j", async (json, value) => {
      expect(await holding(json).read()).toEqual(value);
    });

    test("prop is one literal key; a chained query replaces it; a falsy one means all", async () => {
      const child = holding('{"a":{"b":1},"a.b":2,"b":3}').query({ prop: "a" });
      expect(await child.query({ prop: "a.b" }).read()).toBe(2);
      expect(await child.query({ prop: "b" }).read()).toBe(3);
      expect(await child.query({ prop: "" }).read()).toEqual({ a: { b: 1 }, "a.b": 2, b: 3 });
    });

    test.each(["{}", "null", '"text"'])("a property that %s lacks is undefined", async (json) => {
      expect(await holding(json).query({ prop: "length" }).read()).toBeUndefined();
    });

    test("a change made by other code in the page is seen after a clean", async () => {
      const prefs = holding("1");
      await prefs.read();
      area.setItem("prefs", "2");
      expect(await prefs.read()).toBe(1);
      prefs.cleanCache();
      expect(await prefs.read()).toBe(2);
    });

    test("equal parts keep their identity across reads", async () => {
      const prefs = holding('{"list":[1]}');
      const { list } = await prefs.read();
      await prefs.query({ prop: "a" }).update(1);
      expect((await prefs.read()).list).toBe(list);
    });

    test("readSync gives what is stored now, and touches neither cache nor state", async () => {
      const prefs = holding('{"a":1}');
      const cached = prefs.read();
      await cached;
      const { state } = prefs;
      area.setItem("prefs", '{"a":2}');
      expect([prefs.readSync(), prefs.query({ prop: "a" }).readSync()]).toEqual([{ a: 2 }, 2]);
      expect(prefs.state).toBe(state);
      expect(prefs.read()).toBe(cached);
    });

    test.each([
      [
        "prefs",
        {
          theme: "dark",
          tags: ["poésie", "日本"],
          since: "1970-01-01T00:00:00.000Z",
          none: null,
          layout: { columns: 2 },
        },
      ],
      ["recent", ["Emma", "Persuasion"]],
      ["token", "abc"],
      ["cleared", {}],
      ["unset", {}],
      [undefined, { anonymous: true }],
    ])("the entry %s that Data Provider 4 wrote opens", async (id, value) => {
      jest.spyOn(console, "warn").mockImplementation(() => {});
      for (const [key, json] of Object.entries(leftByDataProvider)) area.setItem(key, json);
      expect(await new Origin({ id }).read()).toEqual(value);
    });
  });

  describe("writing", () => {
    test("a stored array takes any index, and no name", async () => {
      const list = holding("[]");
      await list.query({ prop: 10 }).update("k");
      await list.query({ prop: 20 }).delete();
      expect(await list.read()).toEqual([...Array(10).fill(null), "k"]);
      await expect(list.query({ prop: "1st" }).update(1)).rejects.toThrow(
        `the stored array can't hold "1st"`,
      );
    });

    test.each([
      [{ b: 2 }, '{"b":2}'],
      ["text", '"text"'],
      [null, "null"],
      [undefined, "{}"],
    ])("update(%j) stores %s at once, and resolves undefined", async (value, json) => {
      const written = holding('{"a":1}').update(value);
      expect(area.getItem("prefs")).toBe(json);
      await expect(written).resolves.toBeUndefined();
    });

    test("a queried write re-reads the entry and changes one property", async () => {
      const prefs = holding('{"a":1}');
      await prefs.read();
      area.setItem("prefs", '{"a":1,"outside":2}');
      await prefs.query({ prop: "b" }).update(3);
      await prefs.query({ prop: "a" }).delete();
      expect(area.getItem("prefs")).toBe('{"outside":2,"b":3}');
    });

    test.each([
      ["null", "a", '{"a":5}'],
      ["[1,2]", 1, "[1,5]"],
    ])("a property of %s can be set", async (json, prop, after) => {
      await holding(json).query({ prop }).update(5);
      expect(area.getItem("prefs")).toBe(after);
    });

    test.each([
      ['"text"', "a"],
      ["5", "a"],
      ["[1]", "a"],
      ["[1]", "-1"],
      ["[1]", "1.5"],
      ["[1]", "2000000"],
    ])("%s has no place for the property %s, and stays", async (json, prop) => {
      const refusal = { code: "NOT_AN_OBJECT", message: expect.stringContaining("prefs") };
      await expect(holding(json).query({ prop }).update(1)).rejects.toMatchObject(refusal);
      expect(area.getItem("prefs")).toBe(json);
    });

    test.each(["update", "delete"])(
      "%s force-cleans the family, and leaves the state",
      async (method) => {
        const prefs = holding("{}", { cleanCacheThrottle: 5000 });
        const deep = prefs.query({ prop: "a" }).query({ prop: "b" });
        const { state } = deep;
        prefs.cleanCache();
        const events = eventsOf(prefs);
        await deep[method](1);
        expect(events).toEqual(["cleanCache", "child-cleanCache", "child-cleanCache"]);
        expect(deep.state).toBe(state);
      },
    );

    test.each(["__proto__", "constructor"])("a property named %s is plain data", async (prop) => {
      const prefs = holding("{}");
      expect(await prefs.query({ prop }).read()).toBeUndefined();
      await prefs.query({ prop }).update({ admin: true });
      expect(area.getItem("prefs")).toBe(`{"${prop}":{"admin":true}}`);
      expect(await prefs.query({ prop }).read()).toEqual({ admin: true });
      expect((await prefs.read()).admin).toBeUndefined();
      await prefs.query({ prop }).delete();
      expect(area.getItem("prefs")).toBe("{}");
    });

    test("what is stored survives providers.reset()", async () => {
      const prefs = holding("{}");
      await prefs.update({ a: 1 });
      providers.reset();
      expect(await prefs.read()).toEqual({ a: 1 });
    });
  });

  describe("errors", () => {
    const CORRUPT = '{"a":';

    test("a corrupt entry counts as {} for the initial state and readSync", () => {
      const prefs = holding(CORRUPT);
      expect([prefs.state.data, prefs.readSync(), prefs.query({ prop: "a" }).readSync()]).toEqual([
        {},
        {},
        undefined,
      ]);
    });

    test.each(["read", "update", "delete"])(
      "a corrupt entry rejects a queried %s, and stays",
      async (method) => {
        await expect(holding(CORRUPT).query({ prop: "a" })[method](1)).rejects.toMatchObject({
          name: "SyntaxError",
        });
        expect(area.getItem("prefs")).toBe(CORRUPT);
      },
    );

    test.each([
      ["update", "1"],
      ["delete", "{}"],
    ])("an unqueried %s overwrites a corrupt entry", async (method, json) => {
      await holding(CORRUPT)[method](1);
      expect(area.getItem("prefs")).toBe(json);
    });

    test("a storage error rejects unchanged, and does not switch to memory", async () => {
      const error = new Error("denied");
      const fake = fakeArea("1");
      fake.getItem.mockImplementation(() => {
        throw error;
      });
      const prefs = new Origin({ id: "prefs", root: { [name]: fake } });
      await expect(prefs.read()).rejects.toBe(error);
      await prefs.update(2);
      expect(fake.setItem).toHaveBeenCalledWith("prefs", "2");
    });

    test.each(
      [
        ["over the quota", "x".repeat(6_000_000), "QuotaExceededError"],
        ["that JSON can't hold", 1n, "TypeError"],
      ].map(([title, value, error]) => ({ title, value, error })),
    )(
      "a write $title rejects, cleans nothing and leaves the entry whole",
      async ({ value, error }) => {
        const prefs = holding('{"a":1}');
        const child = prefs.query({ prop: "b" });
        const events = eventsOf(prefs);
        await expect(child.update(value)).rejects.toMatchObject({ name: error });
        expect(events).toEqual([]);
        expect(area.getItem("prefs")).toBe('{"a":1}');
      },
    );
  });
});
