import { contextOf, HeadwaterError, Provider, signalOf } from "@headwater/core";
import { checkOrigin } from "@headwater/core/testing";

/** A service with every control that a subject can offer. */
function backEnd() {
  const rows = { a: { n: 1 }, b: { n: 2 } };
  let requests = 0;
  let failing = false;
  let gate;
  return {
    rows,
    async get(key, { signal, user } = {}) {
      requests++;
      if (failing) throw new Error("down");
      const answer = { ...rows[key], user };
      const held = gate;
      gate = undefined;
      await held?.(signal);
      signal?.throwIfAborted();
      return answer;
    },
    controls: {
      queries: [{ key: "a" }, { key: "b" }],
      contexts: [{ user: "user-1" }, { user: "user-2" }],
      change: () => rows.a.n++,
      requests: () => requests,
      fail: () => ((failing = true), () => (failing = false)),
      hold() {
        const held = {};
        const released = new Promise((resolve) => (held.release = resolve));
        held.aborted = new Promise((abort) => {
          held.arrived = new Promise((arrive) => {
            gate = (signal) => (signal?.addEventListener("abort", abort), arrive(), released);
          });
        });
        return held;
      },
    },
  };
}

class Sound extends Provider {
  get settings() {
    return { signal: signalOf(this), user: contextOf(this).user };
  }
  readMethod() {
    return this.options.api.get(this.queryValue.key, this.settings);
  }
}

/** Checks the class that `define` makes. It is made anew for each check, with its closure. */
function check(define, extra = {}) {
  const setup = ({ id }) => {
    const api = backEnd();
    return { ...api.controls, provider: new (define())({ id, api }), ...extra };
  };
  return checkOrigin(setup, { timeout: 250 });
}

test("a sound origin passes every check", async () => {
  const { passed, skipped } = await check(() => Sound);
  expect(passed).toHaveLength(23);
  expect(skipped).toEqual([]);
});

test("checks that the subject has no controls for are reported as skipped", async () => {
  const bare = { hold: undefined, fail: undefined, contexts: undefined, requests: undefined };
  const { passed, skipped } = await check(() => Sound, bare);
  expect([passed.length, skipped.length]).toEqual([16, 7]);
});

const withRead = (readMethod) =>
  class extends Sound {
    readMethod() {
      return readMethod(this, () => super.readMethod());
    }
  };

const broken = {
  "fetches in its constructor": [
    "nothing is fetched before",
    () =>
      class extends Sound {
        warm = this.options.api.get("a");
      },
  ],
  "forgets to return its data": [
    "puts its data",
    () => withRead((_, read) => void read().catch(() => {})),
  ],
  "overrides read": [
    ["share one fetch", "puts its data", "disposed scope refuses", "cancelled read rejects"],
    () =>
      class extends Sound {
        read() {
          return this.readMethod();
        }
      },
  ],
  "lets a field erase what configMethod set": [
    "puts its data",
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
  ],
  "keeps a cache of its own": [
    ["after a clean is fresh", "selector follows", "cleaning the root"],
    () => withRead((self, read) => (self.kept ??= read())),
  ],
  "shares requests in flight": [
    "doesn't join an older request",
    () => withRead((self, read) => (self.flying ??= read().finally(() => (self.flying = null)))),
  ],
  "hands out the object that it later changes": [
    "never changed in place",
    () => withRead(async (self, read) => Object.assign((self.row ??= {}), await read())),
  ],
  "swallows failures": ["a failure rejects", () => withRead((_, read) => read().catch(() => []))],
  "remembers a failed connection": [
    "isn't remembered",
    () => withRead((self, read) => (self.link ??= self.options.api.get("b")).then(read)),
  ],
  "ignores its query": [
    "reads its own data",
    () => withRead((self) => self.options.api.get("a", self.settings)),
  ],
  "stamps its queries": [
    "equal queries give one child",
    () => {
      let stamp = 0;
      return class extends Sound {
        getChildQueryMethod(query) {
          return { ...query, stamp: stamp++ };
        }
      };
    },
  ],
  "cleans upwards": [
    "leaves its sibling cached",
    () =>
      class extends Sound {
        cleanCache() {
          for (const each of this.parent?.children ?? [this]) Sound.prototype.cleanCache.call(each);
        }
      },
  ],
  "is its own twin": [
    ["a twin is the same origin", "leaves the other scopes unread"],
    () =>
      class extends Sound {
        createTwinMethod() {
          return this;
        }
      },
  ],
  "caches in its module": [
    "no scope is given what another holds",
    () => {
      const kept = {};
      return withRead((self, read) => (kept[self.id] ??= read()));
    },
  ],
  "keeps the current user in its module": [
    "their own scope's context",
    () => {
      let user;
      return withRead(async (self) => {
        const { signal } = ({ user } = self.settings);
        await null;
        return self.options.api.get(self.queryValue.key, { signal, user });
      });
    },
  ],
  "keeps its user through a reset": [
    "a reset forgets",
    () =>
      class extends Sound {
        get settings() {
          return { ...super.settings, user: (this.user ??= contextOf(this).user) };
        }
      },
  ],
  "ignores the signal": [
    ["cancel stops", "last subscriber leaves", "disposing of a scope"],
    () =>
      class extends Sound {
        get settings() {
          return { user: contextOf(this).user };
        }
      },
  ],
  "keeps its first signal": [
    "the next one works",
    () =>
      class extends Sound {
        get settings() {
          return { ...super.settings, signal: (this.first ??= signalOf(this)) };
        }
      },
  ],
  "ties a shared connection to one run": [
    "leaves its sibling's read",
    () =>
      withRead((self, read) =>
        (self.parent.link ??= self.options.api.get("b", self.settings)).then(read),
      ),
  ],
};

test.each(Object.entries(broken))("an origin that %s is caught", async (_, [names, define]) => {
  const error = await check(define).catch((reason) => reason);
  expect(error).toBeInstanceOf(HeadwaterError);
  expect(error.code).toBe("CONFORMANCE_FAILED");
  for (const name of [names].flat()) {
    expect(error.failures.map((failure) => failure.check).join("\n")).toContain(name);
    expect(error.message).toContain(name);
  }
});

test("an origin that says it owns its data, but shares it between scopes, is caught", async () => {
  await expect(check(() => Sound, { ownsData: true })).rejects.toThrow("a change crossed scopes");
});

test("a read that never settles fails the checks instead of hanging them", async () => {
  const setup = ({ id }) => ({
    ...backEnd().controls,
    provider: new (withRead(() => new Promise(() => {})))({ id }),
  });
  await expect(checkOrigin(setup, { timeout: 5 })).rejects.toThrow("a read never settled");
});

test("each subject is closed, whether its check passes or fails", async () => {
  const close = jest.fn();
  await expect(check(() => Sound, { close, ownsData: true })).rejects.toThrow("failed 1 of");
  expect(close).toHaveBeenCalledTimes(23);
});

test("an incomplete subject is refused", async () => {
  const setup = () => ({ provider: new Provider(), queries: [{}] });
  await expect(checkOrigin(setup)).rejects.toMatchObject({ code: "INVALID_OPTIONS" });
});
