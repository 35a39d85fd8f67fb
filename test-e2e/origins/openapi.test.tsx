import { createScope } from "@headwater/core";
import { openApi } from "@headwater/http/openapi";
import { startRestServer } from "@headwater/mocks";
import { DataScope, useSuspenseData } from "@headwater/react";
import { streamData } from "@headwater/react/server";
import { Suspense } from "react";
import { renderToPipeableStream } from "react-dom/server";
import { describeInChromium, launchChromium } from "../support/chromium";
import { openPage } from "../support/page";
import { bundleScript, serveFiles } from "../support/site";

/** The same page as the server's, with a button that writes. */
const CLIENT = `
  import { openApi } from "@headwater/http/openapi";
  import { useSuspenseData } from "@headwater/react";
  import { createElement as h, Suspense, useEffect } from "react";
  import { hydrateRoot } from "react-dom/client";

  const api = openApi({ id: "api" });
  const path = { id: 2 };
  function Title() {
    const { title } = useSuspenseData(api.get("/books/{id}", { path, query: { full: true } }));
    useEffect(() => void (window.isHydrated = true), []);
    return h("button", { onClick: () => api.patch("/books/{id}", { path, body: { title: "New" } }) }, title);
  }
  hydrateRoot(document, h("html", null, h("body", null, h("main", null, h(Suspense, { fallback: "Waiting" }, h(Title))))));
`;

describeInChromium("an openApi provider that a server streams", () => {
  let browser, server;
  beforeAll(
    async () => void ([browser, server] = await Promise.all([launchChromium(), startRestServer()])),
  );
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  test("hydrates with no second request, and reloads after a write to its path", async () => {
    const api = openApi({ id: "api", baseUrl: server.url });
    const params = { path: { id: 2 }, query: { full: true } };
    const Title = () => <button>{useSuspenseData(api.get("/books/{id}", params)).title}</button>;
    serveFiles(server, { "/client.js": await bundleScript(CLIENT) });
    server.route("/page", ({ response }) => {
      const scope = createScope();
      const { pipe } = renderToPipeableStream(
        <DataScope value={scope}>
          <html>
            <body>
              <main>
                <Suspense fallback="Waiting">
                  <Title />
                </Suspense>
              </main>
            </body>
          </html>
        </DataScope>,
        {
          bootstrapModules: ["/client.js"],
          onShellReady: () =>
            pipe(streamData(scope)).pipe(response.setHeader("content-type", "text/html")),
        },
      );
    });
    const held = server.hold("/books/2", { times: 1 });
    const { page, problems } = await openPage(browser);
    await page.goto(`${server.url}/page`, { waitUntil: "commit" });
    await page.getByText("Waiting").waitFor();
    held.release();
    await page.waitForFunction("window.isHydrated");
    const log = () => server.requestsTo("/books/2").map(({ method, url }) => `${method} ${url}`);
    expect(log()).toEqual(["GET /books/2?full=true"]);

    await page.getByRole("button", { name: server.data.books[1].title }).click();
    await page.getByRole("button", { name: "New" }).waitFor();
    expect(log().slice(1)).toEqual(["PATCH /books/2", "GET /books/2?full=true"]);
    expect(problems).toEqual([]);
  });
});
