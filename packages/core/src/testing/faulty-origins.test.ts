// Each mistake that an origin's author may make, with the checks that catch it and what they say.
import { contextOf, defaultScope, originalOf, Provider, scopeOf, signalOf } from "@headwater/core";
import { check, Sound, withRead } from "../../test/support/back-end";
import { isolateTests } from "../../test/support/manual";

isolateTests();
beforeEach(() => jest.useFakeTimers());

const never = () => new Promise(() => {});
const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const isTwin = (provider) => scopeOf(provider) !== defaultScope;

/** A sound origin but for these members, which may use `super`. */
function but(members) {
  class Faulty extends Sound {}
  Object.setPrototypeOf(members, Sound.prototype);
  Object.defineProperties(Faulty.prototype, Object.getOwnPropertyDescriptors(members));
  return Faulty;
}

const showing = (fields) => () =>
  but({
    get state() {
      return { ...super.state, ...fields };
    },
  });

/** Tests that each origin fails with at least these problems, by a part of the check's name. */
function caught(origins) {
  test.each(Object.entries(origins))("an origin that %s", async (_, [define, problems, extra]) => {
    const { failures } = await check(define, extra);
    for (const [name, problem] of Object.entries(problems)) {
      expect(failures.map(({ check, error }) => [check, error.message])).toContainEqual(
        [name, problem].map((part) => expect.stringContaining(part)),
      );
    }
  });
}

describe("caching catches", () => {
  const NOT_SHOWN = { "puts its data": "the state doesn't hold the result" };
  caught({
    "fetches in its constructor": [
      () =>
        class extends Sound {
          warm = this.options.api.get("a");
        },
      { "nothing is fetched before": "construction fetched" },
    ],
    "starts a slow read in its constructor": [
      () =>
        class extends withRead((_, read) => wait(100).then(read)) {
          warm = this.read().catch(() => {});
        },
      { "nothing is fetched before": "construction fetched" },
    ],
    "forgets to return its data": [
      () => withRead((_, read) => void read().catch(() => {})),
      { "puts its data": "the read gave undefined" },
    ],
    "lets a field erase what configMethod set": [
      () =>
        class extends Provider {
          api;
          configMethod({ api }) {
            this.api = api;
          }
          readMethod() {
            return this.api.get(this.queryValue.key);
          }
        },
      { "puts its data": "Cannot read properties of undefined" },
    ],
    "overrides read": [
      () =>
        but({
          read() {
            return this.readMethod();
          },
        }),
      {
        ...NOT_SHOWN,
        "share one fetch": "a cached read fetched again",
        "a failure rejects": "the state doesn't hold the error",
        "disposed scope refuses": "the read wasn't refused",
        "cancelled read rejects": "didn't reject with an AbortError",
      },
    ],
    "never shows that it has loaded": [showing({ loaded: false }), NOT_SHOWN],
    "shows other data": [showing({ data: "other" }), NOT_SHOWN],
    "always shows loading": [
      showing({ loading: true }),
      { ...NOT_SHOWN, "cancelled read rejects": "the state shows loading or an error" },
    ],
    "always shows an error": [
      showing({ error: new Error("Old") }),
      { ...NOT_SHOWN, "cancelled read rejects": "the state shows loading or an error" },
    ],
    "fetches for each reader while it loads": [
      () =>
        but({
          read() {
            if (this.state.loading) this.readMethod().catch(() => {});
            return super.read();
          },
        }),
      { "share one fetch": "three concurrent reads cost more than one" },
    ],
    "runs again for each reader while it loads": [
      () =>
        but({
          read() {
            if (this.state.loading) this.cleanCache();
            return super.read();
          },
        }),
      { "share one fetch": "three concurrent reads cost more than one" },
      { requests: undefined },
    ],
    "keeps a cache of its own": [
      () => withRead((self, read) => (self.kept ??= read())),
      {
        "after a clean is fresh": "the old data came back",
        "selector follows": "the selector never showed the new data",
        "cleaning the root": "the child gave its old data",
      },
    ],
    "shares requests in flight": [
      () => withRead((self, read) => (self.flying ??= read().finally(() => (self.flying = null)))),
      { "doesn't join an older request": "the old data came back" },
    ],
    "drops a read that a newer one has overtaken": [
      () =>
        withRead(async (self, read) => {
          const latest = (self.latest = read());
          const data = await latest;
          return self.latest === latest ? data : never();
        }),
      { "doesn't join an older request": "the older read never settled" },
    ],
    "sets each answer as it comes": [
      () =>
        withRead(async (self, read) => {
          const latest = (self.latest = read());
          const data = await latest;
          if (self.latest !== latest) await wait(10).then(() => self.setData(data));
          return data;
        }),
      { "doesn't join an older request": "the older read replaced the newer" },
    ],
    "hands out the object that it later changes": [
      () => withRead(async (self, read) => Object.assign((self.row ??= {}), await read())),
      { "never changed in place": "an earlier result was mutated" },
    ],
    "swallows failures": [
      () => withRead((_, read) => read().catch(() => [])),
      { "a failure rejects": "the read succeeded while the back end was failing" },
    ],
    "remembers a failed connection": [
      () => withRead((self, read) => (self.link ??= self.options.api.get("b")).then(read)),
      { "isn't remembered": "the next read failed too" },
    ],
    "never settles": [
      () => but({ read: never }),
      {
        "puts its data": "a read never settled",
        "never changed in place": "a read never settled",
        "selector follows": "a read never settled",
        "a failure rejects": "it never failed",
        "cancelled read rejects": "the cancelled read never settled",
      },
    ],
    "can't be changed": [
      () => Sound,
      { "after a clean is fresh": "change() never settled" },
      { change: never },
    ],
  });
});

describe("queries catch", () => {
  caught({
    "ignores its query": [
      () => withRead((self) => self.options.api.get("a", self.settings)),
      { "reads its own data": "both queries gave the same data" },
    ],
    "drops its query": [
      () => but({ getChildQueryMethod: () => ({ key: "a" }) }),
      { "equal queries": "two queries gave one child; getChildQueryMethod must be pure" },
    ],
    "stamps its queries": [
      () => but({ getChildQueryMethod: (query) => ({ ...query, stamp: Math.random() }) }),
      { "equal queries": "one query gave two children" },
    ],
    "mixes up concurrent reads": [
      () =>
        withRead(async (self, read) => {
          self.parent.latest = self.id;
          return [await read(), self.parent.latest];
        }),
      { "reads its own data": "depends on what else is being read" },
    ],
    "cleans upwards": [
      () =>
        but({
          cleanCache() {
            for (const each of this.parent?.children ?? [this]) super.cleanCache.call(each);
          },
        }),
      { "leaves its sibling cached": "the sibling fetched again" },
    ],
  });
});

describe("scopes catch", () => {
  const UNLIKE = { "the same origin": "the twin has another class, id or tags" };
  caught({
    "is its own twin": [
      () =>
        but({
          createTwinMethod() {
            return this;
          },
        }),
      {
        "the same origin": "the twin is the original; override createTwinMethod",
        "leaves the other scopes unread": "another scope's state changed",
      },
    ],
    "has a twin of another class": [
      () => but({ createTwinMethod: (options) => new Sound(options) }),
      UNLIKE,
    ],
    "has a twin with other tags": [
      () =>
        but({
          get baseTags() {
            return originalOf(this) && "twin";
          },
        }),
      UNLIKE,
    ],
    "has a twin with another id": [
      () =>
        but({
          get id() {
            return originalOf(this) ? "twin" : super.id;
          },
        }),
      UNLIKE,
    ],
    "has a twin that reads elsewhere": [
      () => withRead(async (self, read) => [await read(), isTwin(self)]),
      { "the same origin": "the twin read other data" },
    ],
    "reads through its original": [
      () =>
        withRead((self, read) => originalOf(self.parent)?.query(self.queryValue).read() ?? read()),
      { "leaves the other scopes unread": "another scope's state changed" },
    ],
    "caches in its module": [
      () => {
        const kept = {};
        return withRead((self, read) => (kept[self.id] ??= read()));
      },
      {
        "no scope is given": "a new scope got another's old data; keep state by provider",
        "own scope's context": "two users got the same data",
      },
    ],
    "says that it owns data which it shares": [
      () => Sound,
      { "no scope is given": "a change crossed scopes" },
      { ownsData: true },
    ],
    "keeps the current user in its module": [
      () => {
        let user;
        return withRead(async (self, read) => {
          ({ user } = self.settings);
          return [await read(), user];
        });
      },
      { "own scope's context": "a user got another's data" },
    ],
    "keeps its user through a reset": [
      () =>
        but({
          get settings() {
            return { ...super.settings, user: (this.user ??= contextOf(this).user) };
          },
        }),
      { "a reset forgets": "the next user got the last one's data" },
    ],
    "goes on counting across scopes": [
      () => {
        let reads = 0;
        return withRead(async (_, read) => [await read(), reads++]);
      },
      { "the others go on": "the original's data changed" },
    ],
  });
});

describe("cancellation catches", () => {
  caught({
    "ignores the signal": [
      () =>
        but({
          get settings() {
            return { user: contextOf(this).user };
          },
        }),
      {
        "cancel stops": "the request went on",
        "last subscriber leaves": "the request went on",
        "disposing of a scope": "the request went on",
      },
    ],
    "keeps its first signal": [
      () =>
        but({
          get settings() {
            return { ...super.settings, signal: (this.first ??= signalOf(this)) };
          },
        }),
      { "the next one works": "each run has a signal of its own" },
    ],
    "ties a shared connection to one run": [
      () =>
        withRead((self, read) =>
          (self.parent.link ??= self.options.api.get("b", self.settings)).then(read),
        ),
      { "leaves its sibling's read": "the sibling failed too" },
    ],
  });
});
