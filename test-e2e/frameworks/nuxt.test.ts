import { markupOf, testFramework } from "./script";

const NUXT = "node_modules/nuxt/bin/nuxt.mjs";

testFramework(
  {
    name: "nuxt",
    build: [NUXT, "build"],
    start: () => [".output/server/index.mjs"],
    dev: (port) => [NUXT, "dev", "--no-fork", "--host", "127.0.0.1", "--port", `${port}`],
    readyPath: "/login",
    env: { NUXT_TELEMETRY_DISABLED: "1" },
    isHydrated: () => !!window.useNuxtApp && !window.useNuxtApp().isHydrating,
    // The iframe is Nuxt's own, on the error page in development.
    expectedLogs: /@headwater\/vue: Error "(Not Found|Unauthorized)"|An iframe which has both/,
  },
  (stage) => {
    test("the page's own conditional headers don't reach the API, and its cookie does", async () => {
      const cookie = `session=${stage.token}`;
      await fetch(stage.url, { headers: { cookie, "if-none-match": '"page"' } });
      const { headers } = stage.api.requestsTo("/api/books")[0];
      expect([headers.cookie, headers["if-none-match"]]).toEqual([cookie, undefined]);
    });

    test("a failure's status is the page's, and its body stays on the server", async () => {
      stage.allowLogs(/Error "Forbidden"/);
      stage.api.route("/api/books/3", () => ({ status: 403, json: { why: "internal detail" } }));
      const response = await stage.fetch("/books/3");
      const html = await response.text();
      expect([response.status, html.includes("internal detail")]).toEqual([403, false]);
      expect(markupOf(html)).toContain("Forbidden");
    });

    test("a link on the error page leads back to the app", async () => {
      stage.allowLogs(/Failed to load resource/);
      await stage.visit("/");
      stage.api.booksOf("ada").splice(1, 1);
      await stage.link("Emma").click();
      await stage.showsHeading("No such book");
      await stage.openList();
      expect(stage.pageLoads).toBe(1);
    });
  },
);
