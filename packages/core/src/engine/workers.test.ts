// Cloudflare Workers in miniature: each timer and socket belongs to the request that made it.
// test-e2e runs the same promises of docs/workers.md in workerd itself.
import { AsyncLocalStorage } from "node:async_hooks";

const serving = new AsyncLocalStorage();

globalThis.WebSocketPair = function () {
  const owner = serving.getStore();
  if (!owner) throw new Error("Disallowed operation called within global scope");
  const socket = {
    get readyState() {
      if (serving.getStore() !== owner) throw new Error("I/O on behalf of a different request");
      return 1;
    },
  };
  return [socket, socket];
};

// Core looks for `WebSocketPair` as it loads.
const { batch, createScope, origin, select, write } = jest.requireActual("@headwater/core");
const { delay } = jest.requireActual("@headwater/core/addon");

let scope;

beforeEach(() => {
  jest.useFakeTimers({ doNotFake: ["nextTick", "queueMicrotask"] });
  const set = setTimeout;
  globalThis.setTimeout = Object.assign((callback, ms) => {
    const owner = serving.getStore();
    if (!owner) throw new Error("Disallowed operation called within global scope");
    return set(() => (owner.held ? owner.held.push(callback) : owner.run(callback)), ms);
  }, set);
  scope = createScope();
});

afterEach(() => {
  scope.dispose();
  jest.clearAllTimers();
  jest.useRealTimers();
});

const flush = () => new Promise((resolve) => process.nextTick(resolve));

async function pass(ms, step = 5) {
  await flush();
  for (let left = ms; left > 0; left -= step) {
    jest.advanceTimersByTime(step);
    await flush();
  }
}

/** Serves a request. Its `outcome` is what `work` came to. */
function request(work) {
  const self = {
    outcome: "pending",
    held: undefined,
    run: (callback) => serving.run(self, callback),
    /** Its timers no longer fire, as when it has ended or is kept waiting. */
    freeze: () => (self.held = []),
    thaw() {
      const { held } = self;
      self.held = undefined;
      held.forEach(self.run);
    },
  };
  self.run(async () => {
    try {
      self.outcome = { data: await work() };
    } catch (error) {
      self.outcome = { error };
    }
  });
  return self;
}

/** An origin of the shared scope, whose fetches the test settles. */
function manual(options) {
  const fetches = [];
  const fetcher = ({ signal }) =>
    new Promise((resolve, reject) =>
      fetches.push({ resolve, reject, signal, by: serving.getStore() }),
    );
  const declared = origin(fetcher, options);
  return { declared, books: scope.get(declared), fetches };
}

const loudOver = (declared) =>
  scope.get(select(async ({ get }) => (await get(declared)).toUpperCase()));

describe("while the request that began a fetch lives", () => {
  test("its own reads share one promise, and wait on no timer", async () => {
    const { books, fetches } = manual();
    const first = request(() => (books.read() === books.read() ? books.read() : "two promises"));
    fetches[0].resolve("Emma");
    await flush();
    expect(first.outcome).toEqual({ data: "Emma" });
  });

  test("another request shares the fetch however long it takes, on a timer of its own", async () => {
    const { books, fetches } = manual();
    const [first, second] = [request(() => books.read()), request(() => books.read())];
    await pass(600, 50);
    expect(fetches.map(({ signal }) => signal.aborted)).toEqual([false]);
    fetches[0].resolve("Emma");
    await flush();
    expect([first.outcome, second.outcome]).toEqual([{ data: "Emma" }, "pending"]);
    await pass(10);
    expect(second.outcome).toEqual({ data: "Emma" });
  });

  test("another request shares its failure", async () => {
    const { books, fetches } = manual();
    const error = new Error("down");
    request(() => books.read());
    const second = request(() => books.read());
    fetches[0].reject(error);
    await pass(10);
    expect([second.outcome, fetches.length]).toEqual([{ error }, 1]);
  });

  test("a failure that another request ignores isn't fetched again", async () => {
    const { books, fetches } = manual();
    request(() => books.read());
    request(() => void books.read());
    fetches[0].reject(new Error("down"));
    await pass(20);
    expect([books.state.error.message, fetches.length]).toEqual(["down", 1]);
  });

  test("another request's selector goes on in its own request", async () => {
    const { declared, books, fetches } = manual();
    const asker = scope.get(
      select(async ({ get }) => [await get(declared), serving.getStore() === second]),
    );
    request(() => books.read());
    const second = request(() => asker.read());
    await flush();
    fetches[0].resolve("Emma");
    await pass(10);
    expect([second.outcome, fetches.length]).toEqual([{ data: ["Emma", true] }, 1]);
  });

  test("another request gets the fetch's data, though other data is set meanwhile", async () => {
    const { books, fetches } = manual();
    const both = [request(() => books.read()), request(() => books.read())];
    request(() => books.setData("Persuasion"));
    fetches[0].resolve("Emma");
    await pass(10);
    expect(both.map(({ outcome }) => outcome)).toEqual([{ data: "Emma" }, { data: "Emma" }]);
  });

  test("another request's read keeps the fetch going when its subscriber leaves", async () => {
    const { books, fetches } = manual();
    let leave;
    const first = request(() => (leave = books.subscribe(() => {})));
    request(() => books.read());
    first.run(leave);
    await pass(20);
    expect(fetches.map(({ signal }) => signal.aborted)).toEqual([false]);
  });

  test("no timer is left once the fetch has ended", async () => {
    const { books, fetches } = manual({ gcTime: Infinity });
    request(() => books.read());
    await pass(30);
    fetches[0].resolve("Emma");
    await pass(100);
    expect(jest.getTimerCount()).toBe(0);
  });
});

describe("when the request that began a fetch ends", () => {
  test("the fetch is given up after about 0.2 s, and a waiting request makes it again", async () => {
    const { books, fetches } = manual();
    request(() => books.read()).freeze();
    const second = request(() => books.read());
    await pass(190);
    expect(fetches.map(({ signal }) => signal.aborted)).toEqual([false]);
    await pass(100);
    expect(fetches.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    expect(fetches[1].by).toBe(second);
    fetches[1].resolve("Emma");
    await flush();
    expect(second.outcome).toEqual({ data: "Emma" });
  });

  test("several waiting requests make it again only once", async () => {
    const { books, fetches } = manual();
    request(() => books.read()).freeze();
    const others = [request(() => books.read()), request(() => books.read())];
    await pass(300);
    fetches[1].resolve("Emma");
    await pass(10);
    expect(others.map(({ outcome }) => outcome)).toEqual([{ data: "Emma" }, { data: "Emma" }]);
    expect(fetches).toHaveLength(2);
  });

  test("a selector over it is evaluated again", async () => {
    const { declared, fetches } = manual();
    const loud = loudOver(declared);
    request(() => loud.read()).freeze();
    const second = request(() => loud.read());
    await pass(300);
    fetches[1].resolve("Emma");
    await pass(10);
    expect(second.outcome).toEqual({ data: "EMMA" });
  });

  test("what nobody wants stops loading, and a live request's fetch goes on", async () => {
    const [lost, kept] = [manual(), manual()];
    request(() => lost.books.read()).freeze();
    request(() => kept.books.read());
    await pass(400);
    expect(lost.books.state).toMatchObject({ loading: false, error: null });
    expect(lost.fetches.map(({ signal }) => signal.aborted)).toEqual([true]);
    expect(kept.fetches.map(({ signal }) => signal.aborted)).toEqual([false]);
  });

  test("earlier data stays on show, and is loading only if a live request fetches it", async () => {
    const [lost, retried] = [manual().books, manual().books];
    const reload = (books) => (books.setData("Emma"), books.cleanCache(), books.read());
    request(() => [lost, retried].forEach(reload)).freeze();
    request(() => reload(retried));
    await pass(400);
    expect(lost.state).toMatchObject({ data: "Emma", loading: false });
    expect(retried.state).toMatchObject({ data: "Emma", loading: true });
  });

  test("data that had arrived stays cached", async () => {
    const { books, fetches } = manual();
    request(() => books.read()).freeze();
    fetches[0].resolve("Emma");
    request(() => manual().books.read());
    await pass(400);
    const later = request(() => books.read());
    await flush();
    expect([later.outcome, fetches.length, fetches[0].signal.aborted]).toEqual([
      { data: "Emma" },
      1,
      false,
    ]);
  });

  test("a later fetch of a request is watched as its first was", async () => {
    const [early, late] = [manual(), manual()];
    const first = request(() => early.books.read());
    early.fetches[0].resolve("Emma");
    await pass(100);
    first.run(() => void late.books.read());
    first.freeze();
    request(() => late.books.read());
    await pass(300);
    expect(late.fetches).toHaveLength(2);
  });

  test("settled() doesn't wait for it for ever", async () => {
    const { books } = manual();
    request(() => books.read()).freeze();
    const second = request(() => scope.settled());
    await pass(100);
    expect(second.outcome).toBe("pending");
    await pass(250);
    expect(second.outcome).toEqual({ data: undefined });
  });
});

describe("a request that was only kept waiting, and whose fetch was given up", () => {
  async function overtaken(read) {
    const { books, declared, fetches } = manual();
    const provider = read?.(declared) ?? books;
    const first = request(() => provider.read());
    first.freeze();
    request(() => provider.read());
    await pass(300);
    expect(first.outcome).toBe("pending");
    first.thaw();
    return { first, fetches };
  }

  test("gets the data of the repeated fetch", async () => {
    const { first, fetches } = await overtaken();
    fetches[1].resolve("Emma");
    await pass(20);
    expect([first.outcome, fetches.length]).toEqual([{ data: "Emma" }, 2]);
  });

  test("gets the failure of the repeated fetch", async () => {
    const { first, fetches } = await overtaken();
    const error = new Error("down");
    fetches[1].reject(error);
    await pass(20);
    expect(first.outcome).toEqual({ error });
  });

  test("gets its selector's result", async () => {
    const { first, fetches } = await overtaken(loudOver);
    fetches[1].resolve("Emma");
    await pass(20);
    expect(first.outcome).toEqual({ data: "EMMA" });
  });
});

test("a request that was kept waiting doesn't repeat a fetch that had failed", async () => {
  const { books, fetches } = manual();
  const first = request(() => books.read());
  first.freeze();
  fetches[0].reject(new Error("down"));
  request(() => manual().books.read());
  await pass(400);
  first.thaw();
  expect(fetches).toHaveLength(1);
});

test("a delay that begins as the module loads fails, and doesn't wait for ever", async () => {
  await expect(delay(10)).rejects.toThrow("Disallowed operation");
});

test("a fetch that began as the module loaded is made again by a request", async () => {
  const { books, fetches } = manual();
  expect(books.read()).toBe(books.read());
  const first = request(() => books.read());
  await pass(300);
  expect(fetches.map(({ by }) => by === first)).toEqual([false, true]);
});

describe("a write", () => {
  async function beginWrite() {
    const { books, fetches } = manual();
    request(() => books.read());
    fetches[0].resolve("Emma");
    await flush();
    const optimistic = (edit) => edit(books, () => "Persuasion");
    const never = () => new Promise(() => {});
    const writer = request(() => write(never, { scope, queue: "books", optimistic }));
    const next = request(() => write(async () => "saved", { scope, queue: "books" }));
    return { books, writer, next };
  }

  test("whose request has ended is taken back after about 2 s, and its queue moves on", async () => {
    const { books, writer, next } = await beginWrite();
    writer.freeze();
    await pass(1950, 150);
    expect([books.state.data, next.outcome]).toEqual(["Persuasion", "pending"]);
    await pass(2200, 200);
    expect([books.state.data, next.outcome]).toEqual(["Emma", { data: "saved" }]);
  });

  test("whose request was only kept waiting is taken back with no error reported", async () => {
    const error = jest.spyOn(console, "error").mockImplementation(() => {});
    const { books, writer } = await beginWrite();
    writer.freeze();
    await pass(4200, 200);
    writer.thaw();
    expect([books.state.data, error.mock.calls]).toEqual(["Emma", []]);
    error.mockRestore();
  });

  test("whose request lives is never given up", async () => {
    const { books, next } = await beginWrite();
    await pass(3000, 200);
    expect([books.state.data, next.outcome]).toEqual(["Persuasion", "pending"]);
  });
});

test("a cleanCacheInterval that fell due between requests takes effect at the next read", async () => {
  let version = 0;
  const declared = origin(async () => ++version, { cleanCacheInterval: 100 });
  const read = () => scope.get(declared).read();
  request(read).freeze();
  await pass(80);
  const early = request(read);
  early.freeze();
  await pass(100);
  const late = request(read);
  await flush();
  expect([early.outcome, late.outcome]).toEqual([{ data: 1 }, { data: 2 }]);
});

test("each lost interval takes effect at the first read once it is 50 ms late", async () => {
  const counters = [100, 200].map((cleanCacheInterval) => {
    let version = 0;
    return origin(() => ++version, { cleanCacheInterval });
  });
  const versions = [];
  for (const ms of [0, 150, 100]) {
    await pass(ms);
    const visit = request(() => Promise.all(counters.map((each) => scope.get(each).read())));
    visit.freeze();
    await flush();
    versions.push(visit.outcome.data.join());
  }
  expect(versions).toEqual(["1,1", "2,1", "2,2"]);
});

test("each request sends a batch of its own", async () => {
  const sent = [];
  const fetcher = (queries) => (sent.push(queries), queries.map(({ id }) => id));
  const book = scope.get(batch(fetcher, { wait: 20 }));
  request(() => book.query({ id: 1 }).read()).freeze();
  const second = request(() => book.query({ id: 2 }).read());
  await pass(150);
  expect([second.outcome, sent]).toEqual([{ data: 2 }, [[{ id: 2 }]]]);
});
