import { runInThisContext } from "node:vm";
import { startRestServer } from "@headwater/mocks";
import { describeInChromium, launchChromium } from "../support/chromium";
import { eventually, openPage } from "../support/page";
import { bundleScript, serveFiles } from "../support/site";

const APP = `
  import { createScope, deserialize, requireScopes, serialize } from "@headwater/core";
  import { DataScope, Hydrate, useScoped } from "@headwater/react";
  import { createState } from "@headwater/state";
  import { usePath, useStore } from "@headwater/state/react";

  const cart = createState({
    id: "cart",
    initial: { user: "nobody", items: [] },
    actions: { add: (state, item) => ({ ...state, items: [...state.items, item] }) },
  });

  function Page() {
    const { actions } = useScoped(cart);
    const text = usePath(cart, "user")[0] + ": " + useStore(cart).items.join();
    return <button onClick={() => actions.add("clicked")}>{text}</button>;
  }
`;

const SERVER = `${APP}
  import { renderToString } from "react-dom/server.browser";
  requireScopes();
  export async function render(user, turn) {
    const scope = createScope();
    scope.get(cart).at("user").set(user);
    await turn;
    scope.get(cart).actions.add("book of " + user);
    const snapshot = scope.dehydrate();
    const html = renderToString(<DataScope value={scope}><Hydrate snapshot={snapshot}><Page /></Hydrate></DataScope>);
    scope.dispose();
    return '<!doctype html><div id="root">' + html + '</div><script id="data" type="application/json">' +
      serialize(snapshot) + '</script><script type="module" src="/app.js"></script>';
  }
`;

const BROWSER = `${APP}
  import { hydrateRoot } from "react-dom/client";
  const snapshot = deserialize(document.getElementById("data").textContent);
  hydrateRoot(document.getElementById("root"), <Hydrate snapshot={snapshot}><Page /></Hydrate>);
`;

describeInChromium("a store that was rendered on a server", () => {
  test("is each request's own, and hydrates in the browser", async () => {
    const code = await bundleScript(SERVER, { format: "iife", globalName: "server" });
    // React would open a MessageChannel, which keeps the process alive.
    const { render } = runInThisContext(`((MessageChannel) => { ${code}; return server; })`)(
      class {
        port1 = {};
      },
    );
    const site = await startRestServer();
    serveFiles(site, { "/app.js": await bundleScript(BROWSER) });
    site.define("GET /users/:user", async ({ params }) => ({
      headers: { "content-type": "text/html" },
      // Neither render finishes before the other has begun.
      body: await render(
        params.user,
        site.received((request) => request.path.startsWith("/users/"), 2),
      ),
    }));

    const browser = await launchChromium();
    try {
      const users = ["user-1", "user-2"];
      const pages = await Promise.all(
        users.map((user) => openPage(browser, `${site.url}/users/${user}`)),
      );
      for (const [at, { page, problems }] of pages.entries()) {
        const text = `${users[at]}: book of ${users[at]}`;
        expect(await page.getByRole("button").textContent()).toBe(text);
        await page.getByRole("button").click();
        await eventually(async () =>
          expect(await page.getByRole("button").textContent()).toBe(`${text},clicked`),
        );
        expect(problems).toEqual([]);
      }
    } finally {
      await Promise.all([browser.close(), site.close()]);
    }
  });
});
