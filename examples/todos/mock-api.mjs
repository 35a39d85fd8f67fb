import { startRestServer } from "@headwater/mocks";

/** A Vite plugin that serves the mock REST API under `/api` while the app is served. */
export function mockApi({ latency = 250 } = {}) {
  let api;
  return {
    name: "mock-api",
    apply: "serve",
    async config() {
      api = await startRestServer({ prefix: "/api", latency });
      return { server: { host: "127.0.0.1", proxy: { "/api": api.url } } };
    },
    closeBundle: () => api.close(),
  };
}
