import { eventually } from "../support/page";
import { markupOf, testFramework } from "./script";
import { titlesOf } from "./stage";

const VITE = "node_modules/vite/bin/vite.js";

testFramework(
  {
    name: "sveltekit",
    build: [VITE, "build"],
    start: () => ["build/index.js"],
    dev: (port) => [VITE, "--host", "127.0.0.1", "--port", `${port}`, "--strictPort"],
    // Vite opens the port for a moment to see that it is free, and listens later.
    readyPath: "/login",
    // SvelteKit adds this element once its root has mounted.
    isHydrated: () => document.getElementById("svelte-announcer"),
  },
  (stage) => {
    test.each(["me", "books"])(
      "a layout's data and a page's merge, when /api/%s is the slower",
      async (slower) => {
        const hold = stage.api.hold(`GET /api/${slower}`);
        const page = stage.fetch("/");
        await hold.arrived;
        const others = () => stage.api.requests.filter(({ path }) => path !== `/api/${slower}`);
        await eventually(() => expect(others()).toHaveLength(2));
        await Promise.all(others().map(({ closed }) => closed));
        hold.release();
        const markup = markupOf(await (await page).text());
        for (const text of ["Signed in as ada", "Diary of ada"]) expect(markup).toContain(text);
      },
    );

    test("after an action on another page, a navigation waits for new data", async () => {
      await stage.visit("/");
      await stage.openBook("Emma");
      await stage.takeRequests();
      await stage.page.evaluate(() =>
        fetch("/?/add", {
          method: "POST",
          headers: { accept: "application/json", "x-sveltekit-action": "true" },
          body: new URLSearchParams({ title: "Valperga" }),
        }),
      );
      await stage.openList();
      expect(await stage.list.getByRole("link").count()).toBe(7);
      expect(await stage.takeRequests()).toEqual([
        "GET /api/authors",
        "GET /api/books",
        "POST /api/books",
      ]);
    });

    test("a form that is sent with no script gets a page that shows its write", async () => {
      const response = await fetch(`${stage.url}/?/add`, {
        method: "POST",
        headers: { accept: "text/html", cookie: `session=${stage.token}`, origin: stage.url },
        body: new URLSearchParams({ title: "</script>$& Valperga" }),
      });
      expect(markupOf(await response.text())).toContain("&lt;/script>$&amp; Valperga");
      await stage.visit("/");
      await stage.showsTitles([...titlesOf("ada"), "</script>$& Valperga"]);
    });
  },
);
