import { eventNames } from "@headwater/axios";
import { createScope, Provider, providers } from "@headwater/core";
import { describeBoth, failureOf, log, server } from "./both-origins";

describeBoth((make, { Origin, configKey }) => {
  const sent = (name) => server.requests.map((request) => request.headers[name]);

  describe("reading", () => {
    test("gives the body, and a second read costs no request", async () => {
      const books = make("/books");
      expect(books).toBeInstanceOf(Provider);
      expect(await books.read("ignored")).toEqual(server.data.books);
      await books.read();
      expect(log()).toEqual(["GET /books 200"]);
    });

    test("fills the URL from the query; the port is not a parameter", async () => {
      const book = make(`${server.url}/books/:id`, { baseUrl: "" });
      await book.query({ urlParams: { id: 2 }, queryString: { q: "[x] $5" } }).read();
      expect(log()).toEqual(["GET /books/2?q=%5Bx%5D%20%245 200"]);
    });

    test("writes the query string as queryStringConfig says", async () => {
      const books = make("/books?limit=1", { queryStringConfig: { arrayFormat: "comma" } });
      await books.query({ queryString: { id: [1, 2] } }).read();
      expect(log()).toEqual(["GET /books?limit=1&id=1,2 200"]);
    });

    test("with bad urlParams rejects, as do writes, and nothing is sent", async () => {
      const errorHandler = jest.fn();
      const book = make("/books/:id", { errorHandler });
      const missing = book.query({ urlParams: { other: 1 } });
      for (const call of ["read", "create", "update", "delete"]) {
        await expect(missing[call]()).rejects.toThrow(TypeError);
      }
      const escaping = book.query({ urlParams: { id: ".." } });
      await expect(escaping.delete()).rejects.toMatchObject({ code: "INVALID_URL" });
      expect(log()).toEqual([]);
      expect(errorHandler).not.toHaveBeenCalled();
    });

    test("with fullResponse gives the status and headers too", async () => {
      expect(await make("/authors", { fullResponse: true }).read()).toMatchObject({
        status: 200,
        statusText: "OK",
        headers: { "x-total-count": "3" },
        data: server.data.authors,
      });
    });

    test("with fullResponse can be repeated", async () => {
      const authors = make("/authors", { fullResponse: true });
      await authors.read();
      await authors.create({ name: "Bram Stoker" });
      const { data, headers } = await authors.read();
      expect([data.length, headers["x-total-count"]]).toEqual([4, "4"]);
    });

    test("keeps the identity of rows that have not changed", async () => {
      const books = make("/books");
      const before = await books.read();
      server.data.books[0].title = "Persuasion";
      books.cleanCache();
      const after = await books.read();
      expect(after[0].title).toBe("Persuasion");
      expect(after[1]).toBe(before[1]);
    });
  });

  describe("queries", () => {
    test("merge urlParams and queryString one level deep, and other keys shallowly", () => {
      const child = make("/")
        .query({ urlParams: { a: 1 }, queryString: { a: 1, list: [1] }, other: { a: 1 } })
        .query({ urlParams: { b: 2 }, queryString: { list: [2] }, other: { b: 2 } });
      expect(child.queryValue).toEqual({
        urlParams: { a: 1, b: 2 },
        queryString: { a: 1, list: [2] },
        other: { b: 2 },
      });
    });

    test("always hold both keys, the absent ones appended", () => {
      const a = make("/", { id: "a" });
      expect(a.query({ urlParams: { id: 1 } }).id).toBe(
        'a({"urlParams":{"id":1},"queryString":{}})',
      );
      expect(a.query({ x: 1 }).id).toBe('a({"x":1,"queryString":{},"urlParams":{}})');
      expect(a.query(null).queryValue).toEqual({ queryString: {}, urlParams: {} });
    });
  });

  describe("configuration", () => {
    test("changes later requests and leaves the cache alone", async () => {
      const list = make("/books");
      await list.read();
      list.config({ url: "/authors" });
      await list.read();
      list.cleanCache();
      await list.read();
      expect(log()).toEqual(["GET /books 200", "GET /authors 200"]);
    });

    test("assigned to one child's options reaches that child only", async () => {
      const list = make("/books");
      const [first, second] = [1, 2].map((n) => list.query({ n }));
      second.options.url = "/authors";
      await first.read();
      await second.read();
      expect(log()).toEqual(["GET /books 200", "GET /authors 200"]);
    });

    test("sets the verb of each method", async () => {
      server.route("/any", () => ({ json: {} }));
      const verbs = { readVerb: "post", createVerb: "put", updateVerb: "put", deleteVerb: "patch" };
      const any = make("/any", verbs);
      for (const call of ["read", "create", "update", "delete"]) await any[call]();
      expect(server.requests.map(({ method }) => method)).toEqual(["POST", "PUT", "PUT", "PATCH"]);
    });

    test("may be rewritten by a subclass, whose own fields do no harm", async () => {
      class Versioned extends Origin {
        #own = 1;
        signal = "mine";
        context = "mine";
        send = this.#own;
        _url = "mine";
        configMethod(options) {
          super.configMethod({ ...options, url: `${options.url}/2` });
        }
      }
      const book = new Versioned({ baseUrl: server.url, url: "/books", headers: { a: "1" } });
      expect(book.query({})).toBeInstanceOf(Versioned);
      await book.query({}).read();
      expect(log()).toEqual(["GET /books/2 200"]);
      expect(sent("a")).toEqual(["1"]);
    });
  });

  describe("hooks", () => {
    test("run in order before a request, and what they set applies to it", async () => {
      const calls = [];
      const list = make("/books", {
        onBeforeRequest: (provider) => (calls.push("on"), provider.config({ url: "/todos" })),
        onceBeforeRequest: (provider) => (calls.push("once"), provider.setHeaders({ a: "1" })),
      });
      const reading = list.read();
      expect(calls).toEqual(["on", "once"]);
      await reading;
      await list.read();
      await list.create({});
      expect(calls).toEqual(["on", "once", "on"]);
      expect(log()).toEqual(["GET /todos 200", "POST /todos 201"]);
      expect(sent("a")).toEqual(["1", "1"]);
    });

    test("are not awaited", async () => {
      const never = () => new Promise(() => {});
      const books = make("/books", { onBeforeRequest: never, onceBeforeRequest: never });
      expect(await books.read()).toHaveLength(5);
    });

    test("onceBeforeRequest runs once for each child, and again if it is replaced", async () => {
      const [first, second] = [jest.fn(), jest.fn()];
      const books = make("/books", { cache: false, onceBeforeRequest: first });
      const child = books.query({});
      for (const provider of [books, child, books, child]) await provider.read();
      books.config({ onceBeforeRequest: first });
      await books.read();
      expect(first.mock.calls.map(([provider]) => provider.id)).toEqual([books.id, child.id]);
      books.config({ onceBeforeRequest: second });
      await books.read();
      await books.read();
      expect(second).toHaveBeenCalledTimes(1);
    });

    test("onceBeforeRequest runs again after a reset, which forgets the headers it set", async () => {
      let logins = 0;
      const onceBeforeRequest = (provider) => provider.setHeaders({ login: ++logins });
      const books = make("/books", { onceBeforeRequest });
      await books.read();
      providers.reset();
      await books.read();
      expect(sent("login")).toEqual(["1", "2"]);
    });

    test("that throw reject the call with their own error", async () => {
      const error = new Error("no session");
      const onBeforeRequest = () => {
        throw error;
      };
      const books = make("/books", { onBeforeRequest });
      expect(await failureOf(books.read())).toBe(error);
      expect(await failureOf(books.create({}))).toBe(error);
      expect(log()).toEqual([]);
    });
  });

  describe("headers", () => {
    test("are replaced by setHeaders and merged by addHeaders", async () => {
      const books = make("/books");
      expect(books.headers).toEqual({});
      await books.read();
      expect(books.setHeaders({ a: "1" })).toBeUndefined();
      books.setHeaders({ b: "1", c: "1" });
      expect(books.addHeaders({ C: "2", d: 3 })).toBeUndefined();
      expect(books.headers).toEqual({ b: "1", C: "2", d: 3 });
      expect(books.options.headers).toBeUndefined();
      await books.read();
      await books.create({});
      expect(log()).toHaveLength(2);
      expect(server.requests[1].headers).toMatchObject({ b: "1", c: "2", d: "3" });
    });

    test("of a child start from the parent's option, not from what was set", () => {
      const books = make("/books", { headers: { a: "1" } });
      books.addHeaders({ b: "1" });
      expect(books.query({ n: 1 }).headers).toEqual({ a: "1" });
      books.config({ headers: { c: "1" } });
      expect(books.headers).toEqual({ a: "1", b: "1" });
      expect(books.query({ n: 2 }).headers).toEqual({ c: "1" });
    });

    test("come from the first source: id group, constructor, global, tag, config", () => {
      const from = (source) => ({ headers: { [source]: "1" } });
      const late = make("/");
      late.config(from("config"));
      late.config(from("later"));
      providers.getByTag("t").config(from("tag"));
      const tagged = make("/", { tags: "t" });
      providers.config(from("global"));
      providers.getById("x").config(from("id"));
      const made = [
        make("/", { id: "x", tags: "t", ...from("constructor") }),
        make("/", { tags: "t", ...from("constructor") }),
        make("/", { tags: "t" }),
        tagged,
        late,
      ];
      expect(made.flatMap(({ headers }) => Object.keys(headers))).toEqual([
        "id",
        "constructor",
        "global",
        "tag",
        "config",
      ]);
    });

    test("of a twin are the option that its original adopted", () => {
      const books = make("/books", { headers: { a: "1" } });
      books.config({ headers: { b: "1" } });
      books.addHeaders({ secret: "1" });
      expect(createScope().get(books).headers).toEqual({ a: "1" });
    });

    test("in the transport's settings lie beneath the provider's, in any letter case", async () => {
      const settings = { [configKey]: { headers: { "X-A": "under", "x-b": "under" } } };
      await make("/books", { ...settings, headers: { "x-a": "over" } }).read();
      expect(server.requests[0].headers).toMatchObject({ "x-a": "over", "x-b": "under" });
    });

    test("without a value are not sent", async () => {
      await make("/books", { headers: { a: undefined, b: null } }).read();
      expect([...sent("a"), ...sent("b")]).toEqual([undefined, undefined]);
    });

    test("with a line break never become two headers", async () => {
      await Promise.allSettled([make("/books", { headers: { a: "1\r\nb: 2" } }).read()]);
      expect(server.requestsTo((request) => "b" in request.headers)).toEqual([]);
    });

    test("that were set are forgotten at a reset", () => {
      const books = make("/books", { headers: { a: "1" } });
      const child = books.query({});
      books.setHeaders({ authorization: "x" });
      child.addHeaders({ authorization: "x" });
      providers.reset();
      expect([books.headers, child.headers]).toEqual([{ a: "1" }, { a: "1" }]);
    });

    test("from a function get each scope's own context, and the query", async () => {
      server.auth = true;
      const todo = make("/todos/:id", {
        headers: async ({ context, query }) => ({
          authorization: `Bearer ${context.token}`,
          "x-id": query.urlParams.id,
        }),
      }).query({ urlParams: { id: 1 } });
      const users = Array.from({ length: 10 }, (_, n) => `user-${n}`);
      const read = (user) =>
        createScope({ context: server.login(user) })
          .get(todo)
          .read();
      expect((await Promise.all(users.map(read))).map(({ owner }) => owner)).toEqual(users);
      expect(new Set(sent("x-id"))).toEqual(new Set(["1"]));
    });

    test("from a function are asked for at each attempt, beneath added ones", async () => {
      server.fail(500, { times: 2 });
      let attempt = 0;
      const headers = () => ({ n: ++attempt, a: "function", ...(attempt === 1 && { first: "1" }) });
      const book = make("/books/1", { headers, updateVerb: "put" });
      book.addHeaders({ a: "added" });
      await book.update({ title: "x" });
      expect(sent("n")).toEqual(["1", "2", "3"]);
      expect(sent("first")).toEqual(["1", undefined, undefined]);
      expect(sent("a")).toEqual(["added", "added", "added"]);
      expect(server.requests[2].body).toEqual({ title: "x" });
    });

    test("from a function that fails reject the call with its error, on a retry too", async () => {
      const error = new Error("no token");
      server.fail(500);
      const headers = jest.fn().mockResolvedValueOnce({}).mockRejectedValue(error);
      const books = make("/books", { headers });
      expect(await failureOf(books.read())).toBe(error);
      expect(await failureOf(books.read())).toBe(error);
      expect(log()).toEqual(["GET /books 500"]);
    });
  });

  describe("a write", () => {
    test("sends its data and resolves with the answer", async () => {
      const book = make("/books/:id").query({ urlParams: { id: 6 } });
      expect(await make("/books").create({ title: "Typee" })).toEqual({ id: 6, title: "Typee" });
      expect(await book.update({ year: 1846 })).toEqual({ id: 6, title: "Typee", year: 1846 });
      await book.delete({ reason: "lost" });
      expect(log()).toEqual(["POST /books 201", "PATCH /books/6 200", "DELETE /books/6 204"]);
      expect(server.requests[2].body).toEqual({ reason: "lost" });
    });

    test.each([
      ["create", eventNames.CREATE_SUCCESS, "createSucess", { a: 1 }],
      ["update", eventNames.UPDATE_SUCCESS, "updateSucess", { a: 1 }],
      ["delete", eventNames.DELETE_SUCCESS, "deleteSucess", undefined],
    ])(
      "by %s emits %s, then cleans once, and leaves the state",
      async (call, name, spelt, payload) => {
        server.route("/any", () => ({ json: {} }));
        const any = make("/any");
        const { state } = any;
        const events = [];
        any.on("*", (...event) => events.push(event));
        await any[call]({ a: 1 });
        expect(name).toBe(spelt);
        expect(events).toEqual([
          [name, payload],
          ["cleanCache", undefined],
        ]);
        expect(any.state).toBe(state);
      },
    );

    test("also reaches listeners of the correctly spelt event", async () => {
      const books = make("/books");
      const child = books.query({});
      const heard = [];
      child.on("createSuccess", (data) => heard.push(["on", data.n]))();
      child.once("createSuccess", (data) => heard.push(["once", data.n]));
      books.onChild("createSuccess", (from) => heard.push(["onChild", from === child]));
      books.onceChild("createSuccess", () => heard.push(["onceChild"]));
      books.on("child-createSuccess", () => heard.push(["child-"]));
      await child.create({ n: 1 });
      await child.create({ n: 2 });
      expect(heard).toEqual([
        ...[["once", 1], ["onChild", true], ["onceChild"], ["child-"]],
        ...[["onChild", true], ["child-"]],
      ]);
    });

    test("cleans its descendants past a throttle, but not its parent", async () => {
      const root = make("/books", { cleanCacheThrottle: 60_000 });
      const child = root.query({ a: 1 });
      const family = [root, child, child.query({ b: 1 })];
      root.cleanCache();
      const cleaned = [];
      family.forEach((provider, depth) => provider.on("cleanCache", () => cleaned.push(depth)));
      await child.create({});
      expect(cleaned.sort()).toEqual([1, 2]);
      providers.config({ cleanCacheThrottle: 0 });
    });

    test("that fails only rejects", async () => {
      server.fail(422);
      const books = make("/books");
      const listener = jest.fn();
      books.on("*", listener);
      await expect(books.create({})).rejects.toMatchObject({ status: 422 });
      expect(listener).not.toHaveBeenCalled();
      expect(books.state).toMatchObject({ loading: false, error: null });
    });
  });
});
