// Stands in for the page that the guides' code runs in: its relative URLs reach a real server.
import { startRestServer } from "@headwater/mocks";
import { cleanup, configure } from "@testing-library/react";
import { providers } from "headwater";
import { afterAll, afterEach, beforeAll, beforeEach, jest } from "@jest/globals";

export let server;

/** The requests so far, as "GET /books". */
export const requests = () =>
  server.requests.map(({ method, url }) => `${method} ${url.replace("/api", "")}`);

export const titles = (provider) => provider.state.data?.map(({ title }) => title);

export function servePage() {
  const { fetch } = globalThis;
  configure({ asyncUtilTimeout: 20_000 });
  beforeAll(async () => {
    server = await startRestServer({ prefix: "/api" });
    globalThis.fetch = (url, init) => {
      const { pathname, search } = new URL(url, server.url);
      return fetch(new URL(pathname.replace(/^(\/api)?/, "/api") + search, server.url), init);
    };
  });
  // The hooks log each failed read.
  beforeEach(() => void jest.spyOn(console, "error").mockImplementation(() => {}));
  afterEach(() => {
    cleanup();
    jest.useRealTimers();
    jest.restoreAllMocks();
    providers.reset();
    localStorage.clear();
    server.reset();
  });
  afterAll(() => server.close());
}
