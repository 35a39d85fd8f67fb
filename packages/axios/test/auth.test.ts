import { Axios } from "@headwater/axios";
import { createScope, providers } from "@headwater/core";
import { Fetch } from "@headwater/http";
import { describeBoth, failureOf, log, server, skipWaits } from "./both-origins";

/** A scope whose token has expired, and the options that renew it. */
function expiredSession(user = "user-1") {
  server.auth = true;
  const scope = createScope({ context: server.login(user) });
  server.expireTokens();
  return scope;
}

const auth = {
  headers: ({ context }) => ({ authorization: `Bearer ${context.token}` }),
  async refreshAuth({ context }) {
    const endpoint = new Fetch({ url: `${server.url}/refresh` });
    Object.assign(context, await endpoint.create({ refreshToken: context.refreshToken }));
  },
};

const statuses = (match) => server.requestsTo(match).map(({ status }) => status);

describeBoth((make) => {
  describe("authErrorHandler", () => {
    test("decides the outcome of a 401, in place of errorHandler", async () => {
      server.auth = true;
      const errorHandler = jest.fn();
      const authErrorHandler = jest.fn().mockResolvedValueOnce("guest").mockRejectedValue("out");
      const books = make("/books", { cache: false, authErrorHandler, errorHandler });
      expect(await books.read()).toBe("guest");
      expect(await failureOf(books.read())).toBe("out");
      expect(authErrorHandler.mock.calls[0][0]).toBe(books);
      expect(errorHandler).not.toHaveBeenCalled();
    });

    test("can retry: hooks run again, and the same request goes with current headers", async () => {
      server.auth = true;
      const onBeforeRequest = jest.fn();
      const authErrorHandler = (provider, retry) => {
        provider.config({ url: "/todos", createVerb: "put" });
        provider.setHeaders({ authorization: `Bearer ${server.login("user-1").token}` });
        return retry();
      };
      const books = make("/books", {
        authErrorHandler,
        onBeforeRequest,
        validateResponse: (b) => b.title,
      });
      expect(await books.create({ title: "Typee" })).toBe("Typee");
      expect(log()).toEqual(["POST /books 401", "POST /books 201"]);
      expect(onBeforeRequest).toHaveBeenCalledTimes(2);
    });

    test("is not entered again by its own retry", async () => {
      server.auth = true;
      const authErrorHandler = jest.fn((_, retry) => retry());
      await expect(make("/books", { authErrorHandler }).read()).rejects.toThrow("Unauthorized");
      expect(authErrorHandler).toHaveBeenCalledTimes(1);
    });

    test("runs for authErrorStatus only", async () => {
      const books = make("/books", { authErrorStatus: 403, authErrorHandler: () => "handled" });
      server.fail(401);
      await expect(books.read()).rejects.toMatchObject({ status: 401 });
      server.fail(403);
      expect(await books.read()).toBe("handled");
    });

    test("also takes a 401 that validateResponse reports", async () => {
      const validateResponse = () => Promise.reject({ response: { status: 401 } });
      expect(await make("/books", { validateResponse, authErrorHandler: () => 1 }).read()).toBe(1);
    });
  });

  describe("refreshAuth", () => {
    test("is called once for three parallel 401s, and each read is resent once", async () => {
      const scope = expiredSession();
      const paths = ["/books", "/authors", "/todos"];
      await Promise.all(paths.map((path) => scope.get(make(path, auth)).read()));
      expect(statuses("/refresh")).toEqual([200]);
      for (const path of paths) expect(statuses(path)).toEqual([401, 200]);
    });

    test("is shared with the other kind of origin, and by writes", async () => {
      const scope = expiredSession();
      const options = { url: `${server.url}/books`, ...auth };
      const origins = [make("/books", auth), new Axios(options), new Fetch(options)];
      await Promise.all(origins.map((origin) => scope.get(origin).create({})));
      expect(statuses("/refresh")).toEqual([200]);
      expect(server.dataOf("user-1").books).toHaveLength(8);
    });

    test("is not called again for a 401 that was on its way during the refresh", async () => {
      const scope = expiredSession();
      const hold = server.hold("/authors", { times: 1 });
      const late = scope.get(make("/authors", auth)).read();
      await hold.arrived;
      await scope.get(make("/books", auth)).read();
      hold.release();
      expect(await late).toHaveLength(3);
      expect(statuses("/refresh")).toEqual([200]);
    });

    test("is called again when the new token expires", async () => {
      const books = expiredSession().get(make("/books", { ...auth, cache: false }));
      await books.read();
      server.expireTokens();
      await books.read();
      expect(statuses("/refresh")).toEqual([200, 200]);
    });

    test("is called once in each scope", async () => {
      const todo = make("/todos/1", auth);
      const scopes = [expiredSession("user-1"), expiredSession("user-2")];
      const todos = await Promise.all(scopes.map((scope) => scope.get(todo).read()));
      expect(todos.map(({ owner }) => owner)).toEqual(["user-1", "user-2"]);
    });

    test("comes before authErrorHandler, which runs only if the resend fails too", async () => {
      const authErrorHandler = jest.fn(() => "log in");
      const books = expiredSession().get(
        make("/books", { ...auth, authErrorHandler, cache: false }),
      );
      await books.read();
      expect(authErrorHandler).not.toHaveBeenCalled();
      server.fail(401, { match: "/books" });
      expect(await books.read()).toBe("log in");
      expect(statuses("/books")).toEqual([401, 200, 401, 401]);
    });

    test("that fails leaves each request with its 401, and is tried afresh by the next", async () => {
      const scope = expiredSession();
      server.fail(400, { match: "/refresh", times: 1 });
      const hold = server.hold("/authors", { times: 1 });
      const [books, authors] = ["/books", "/authors"].map((path) => scope.get(make(path, auth)));
      const late = failureOf(authors.read());
      const refusal = { status: 401, refreshError: { status: 400 } };
      expect(await failureOf(books.read())).toMatchObject(refusal);
      hold.release();
      expect(await late).toMatchObject(refusal);
      await books.read();
      expect(statuses("/refresh")).toEqual([400, 200]);
    });

    test("goes on for the others when the request that started it is cancelled", async () => {
      const scope = expiredSession();
      const hold = server.hold("/refresh");
      const [books, authors] = ["/books", "/authors"].map((path) => scope.get(make(path, auth)));
      const cancelled = failureOf(books.read());
      await hold.arrived;
      const reading = authors.read();
      books.cancel();
      await cancelled;
      hold.release();
      expect(await reading).toHaveLength(3);
      expect(statuses("/books")).toEqual([401]);
    });

    test("doesn't wait for itself when it is set on the refresh endpoint too", async () => {
      server.auth = true;
      providers.config({ refreshAuth: () => endpoint.create({ refreshToken: "used" }) });
      const endpoint = make("/refresh");
      await expect(make("/books").read()).rejects.toMatchObject({ status: 401 });
      expect(log()).toEqual(["GET /books 401", "POST /refresh 401"]);
    });

    test("that awaits, and then is refused itself, is given up after 30 s", async () => {
      server.auth = true;
      const waits = skipWaits();
      const refreshAuth = async () => endpoint.create({ refreshToken: await "used" });
      const endpoint = make("/refresh", { refreshAuth });
      const { status, refreshError } = await failureOf(make("/books", { refreshAuth }).read());
      expect([status, refreshError.code]).toEqual([401, "TIMEOUT"]);
      expect(refreshError.message).toContain("refreshAuth took over 30000 ms");
      expect(waits[0]).toBeLessThanOrEqual(30_000);
    });

    test("that reads the very provider which waits for it is given up", async () => {
      server.auth = true;
      const books = make("/books", { refreshAuth: () => books.read(), refreshTimeout: 1 });
      expect((await failureOf(books.read())).refreshError.code).toBe("TIMEOUT");
    });

    test("that hangs doesn't hold up later requests", async () => {
      const refreshAuth = jest.fn(auth.refreshAuth).mockReturnValueOnce(new Promise(() => {}));
      const books = expiredSession().get(make("/books", { ...auth, refreshAuth }));
      books.config({ refreshTimeout: 1 });
      await failureOf(books.read());
      books.config({ refreshTimeout: 0 });
      expect(await books.read()).toHaveLength(5);
    });

    test("from before a reset is not waited for after it", async () => {
      const scope = expiredSession();
      const refreshAuth = jest.fn(auth.refreshAuth);
      const books = scope.get(make("/books", { ...auth, refreshAuth }));
      const aborted = failureOf(books.read());
      await new Promise((begun) => refreshAuth.mockImplementationOnce(() => new Promise(begun)));
      scope.reset();
      await aborted;
      Object.assign(scope.context, server.login("user-2"), { token: "expired" });
      expect((await books.read())[0].owner).toBe("user-2");
    });
  });
});
