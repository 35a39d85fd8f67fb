import { Axios } from "@headwater/axios";
import { providers } from "@headwater/core";
import { Fetch } from "@headwater/http";
import { type Handler, type RestServer, startRestServer } from "@headwater/mocks";

/** The server of the running test file. */
export let server: RestServer;

export function useServer(): void {
  beforeAll(async () => void (server = await startRestServer()));
  afterEach(() => {
    jest.restoreAllMocks();
    providers.clear();
    server.reset();
  });
  afterAll(() => server.close());
}

/** Runs the same tests on each origin. `make` aims one at the server, with immediate retries. */
export function describeBoth(tests: (make, kind: { Origin; configKey: string }) => void): void {
  useServer();
  describe.each([
    { name: "Axios", Origin: Axios, configKey: "axiosConfig" },
    { name: "Fetch", Origin: Fetch, configKey: "fetchConfig" },
  ])("$name", (kind) => {
    const defaults = kind.Origin === Fetch ? { retryDelay: 0 } : {};
    const make = (url: string, options = {}) =>
      new kind.Origin({ baseUrl: server.url, url, ...defaults, ...options });
    tests(make, kind);
  });
}

/** What a promise rejects with. */
export function failureOf(promise: Promise<unknown>) {
  return promise.then(
    (value) => Promise.reject(new Error(`Resolved with ${JSON.stringify(value)}`)),
    (error) => error,
  );
}

/** Each request so far, as "GET /books 200". */
export function log(): string[] {
  return server.requests.map(({ method, url, status }) => `${method} ${url} ${status ?? "-"}`);
}

/** Records every wait of half a second to a minute, and skips it. */
export function skipWaits(): number[] {
  const waits: number[] = [];
  const real = setTimeout;
  jest.spyOn(globalThis, "setTimeout").mockImplementation((run, ms = 0) => {
    const isWait = ms >= 500 && ms <= 60_000;
    if (isWait) waits.push(ms);
    return real(run, isWait ? 0 : ms);
  });
  return waits;
}

export const reset: Handler = ({ response }) => void response.socket?.resetAndDestroy();

export const stall: Handler = () => {};

export const stallInBody: Handler = ({ response }) => {
  response.writeHead(200, { "content-type": "application/json" }).write("[1,");
};

export const truncate: Handler = ({ response }) => {
  response.writeHead(200, { "content-type": "application/json", "content-length": 100 });
  response.write("[1,", () => response.socket?.end());
};
