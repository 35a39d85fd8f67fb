import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { hydrated } from "../support/book-search";
import type { Framework } from "./framework";
import { markupOf, testFramework, testVariant } from "./script";

const bin = "node_modules/next/dist/bin/next";
const address = (port: number) => ["--hostname", "127.0.0.1", "--port", `${port}`];

const next: Framework = {
  name: "next",
  build: [bin, "build"],
  start: (port) => [bin, "start", ...address(port)],
  dev: (port) => [bin, "dev", ...address(port)],
  env: { NEXT_TELEMETRY_DISABLED: "1" },
  isHydrated: () =>
    [...document.querySelectorAll("main a, main input:not([type=hidden])")].every((element) =>
      Object.keys(element).some((key) => key.startsWith("__reactProps")),
    ),
};

testFramework(next, (stage) => {
  const AUTHORS = "[aria-label=Authors]";

  test("a page hydrates from streamed data, with no request", async () => {
    expect(markupOf(await (await stage.fetch("/authors")).text())).toContain("Mary Shelley");
    stage.api.requests.length = 0;
    await stage.visit("/authors");
    await hydrated(stage.page, AUTHORS);
    expect(await stage.takeRequests()).toEqual(["GET /api/authors"]);
  });

  test("a boundary that streams in after the page has hydrated needs no request either", async () => {
    const hold = stage.api.hold("/api/authors");
    await stage.page.goto(`${stage.url}/authors`, { waitUntil: "commit" });
    await hydrated(stage.page, "h1 a");
    await stage.page.getByText("Loading the authors…").waitFor();
    hold.release();
    await hydrated(stage.page, AUTHORS);
    await stage.page.getByText("Mary Shelley").waitFor();
    expect(await stage.takeRequests()).toEqual(["GET /api/authors"]);
  });

  test("preloaded data is in the page once, beside its markup", async () => {
    // No page shows a year but the book's own.
    const html = await (await stage.fetch("/")).text();
    expect(html.match(/\b1851\b/g)).toHaveLength(1);
  });

  test("no request to the server sees what an earlier one cached", async () => {
    const home = async () => (await stage.fetch("/")).text();
    expect(await home()).toContain("Emma");
    stage.api.booksOf("ada")[1].title = "Persuasion";
    const second = await home();
    expect(second).toContain("Persuasion");
    expect(second).not.toContain("Emma");
  });

  test("a 401 in a Server Action leads to the login page", async () => {
    await stage.visit("/");
    stage.api.expireTokens();
    await stage.submit("Title", "Valperga", "Add");
    await stage.showsHeading("Log in");
  });
});

// As `create-next-app` sets a project up, with the line that docs/next.md adds to each page.
testVariant({ ...next, streamsFailures: true }, "with cacheComponents", (folder) => {
  const config = join(folder, "next.config.mjs");
  const options = "export default { cacheComponents: true, partialPrefetching: true,";
  writeFileSync(config, readFileSync(config, "utf8").replace("export default {", options));
  for (const file of ["layout.tsx", "(shelf)/page.tsx", "(shelf)/books/[id]/page.tsx"]) {
    appendFileSync(join(folder, "src/app", file), "export const instant = false;\n");
  }
});
