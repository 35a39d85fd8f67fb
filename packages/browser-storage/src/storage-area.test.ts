import { LocalStorage, SessionStorage } from "@headwater/browser-storage";
import { createScope, origin, providers } from "@headwater/core";

const denied = new Error("The page may not use storage");
const refuse = () => {
  throw denied;
};
const blockedWindow = Object.defineProperties(
  {},
  { localStorage: { get: refuse }, sessionStorage: { get: refuse } },
);

afterEach(() => {
  delete globalThis.window;
  providers.clear();
});

describe.each([LocalStorage, SessionStorage])("%p", (Origin) => {
  describe.each(
    [
      ["there is no window", null, { name: "ReferenceError" }],
      ["touching the storage throws", blockedWindow, denied],
      ["the storage is null", { localStorage: null, sessionStorage: null }, { name: "TypeError" }],
      ["the storage is undefined", {}, { message: expect.stringMatching(/Storage is undefined/) }],
    ].map(([title, page, error]) => ({ title, page, error })),
  )("when $title", ({ page, error }) => {
    beforeEach(() => {
      if (page) globalThis.window = page;
    });

    test("memory is used, shared by the family", async () => {
      const prefs = new Origin({ id: "prefs" });
      expect(prefs.state.data).toEqual({});
      await prefs.query({ prop: "a" }).update(1);
      await prefs.query({ prop: "b" }).update(2);
      expect(await prefs.read()).toEqual({ a: 1, b: 2 });
    });

    test.each(["read", "update", "delete"])(
      "with storageFallback: false, %s rejects with the reason",
      async (method) => {
        const prefs = new Origin({ id: "prefs", storageFallback: false });
        expect(prefs.state.data).toEqual({});
        await expect(prefs[method]({})).rejects.toMatchObject(error);
        await expect(prefs.query({ prop: "a" })[method](1)).rejects.toMatchObject(error);
      },
    );
  });

  test.each([null, 0])("storageFallback: %p leaves the fallback on", async (storageFallback) => {
    expect(await new Origin({ id: "prefs", storageFallback }).read()).toEqual({});
  });

  test("a root whose storage throws falls back too", async () => {
    expect(await new Origin({ id: "prefs", root: blockedWindow }).read()).toEqual({});
  });

  test("the memory survives resetState and providers.reset()", async () => {
    const prefs = new Origin({ id: "prefs" });
    await prefs.update({ a: 1 });
    prefs.resetState();
    providers.reset();
    expect(await prefs.read()).toEqual({ a: 1 });
  });

  test("each scope has its own memory", async () => {
    const user = new Origin({ id: "prefs" }).query({ prop: "user" });
    const [first, second] = [createScope(), createScope()];
    await user.update("user-0");
    await first.get(user).update("user-1");
    const seen = await Promise.all(
      [user, first.get(user), second.get(user)].map((twin) => twin.read()),
    );
    expect(seen).toEqual(["user-0", "user-1", undefined]);
  });

  test("it never enters a snapshot", async () => {
    const scope = createScope();
    const prefs = scope.get(new Origin({ id: "prefs" }));
    await prefs.update({ token: "private" });
    await Promise.all([prefs.read(), prefs.query({ prop: "token" }).read()]);
    await scope.get(origin(() => "public", { id: "news" })).read();
    const snapshot = JSON.stringify(scope.dehydrate());
    expect(snapshot).toContain("public");
    expect(snapshot).not.toContain("private");
  });

  test.each(["update", "delete"])("%s rejects in a disposed scope", async (method) => {
    const scope = createScope();
    const twin = scope.get(new Origin({ id: "prefs" }));
    scope.dispose();
    await expect(twin[method]({})).rejects.toMatchObject({ code: "SCOPE_DISPOSED" });
  });
});
