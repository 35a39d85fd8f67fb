import type { RestServer } from "@headwater/mocks";
import type { Page } from "playwright-core";
import { eventually, idle } from "./page";

export const ALL_TITLES = [
  "Pride and Prejudice",
  "Emma",
  "Frankenstein",
  "The Last Man",
  "Moby-Dick",
];

/** The API's requests so far, sorted, since parallel ones arrive in any order. */
export const requestsOf = (api: RestServer) =>
  api.requests.map(({ method, url }) => `${method} ${url}`).sort();

/** Waits until React has taken over an element that came as HTML, and has run its effects. */
export async function hydrated(page: Page, selector: string): Promise<void> {
  await page.waitForFunction((wanted) => {
    const element = document.querySelector(wanted);
    return element && Object.keys(element).some((key) => key.startsWith("__reactProps"));
  }, selector);
  await idle(page);
}

/** The tests of the search box that both server-rendered examples have, on a hydrated page. */
export function testBookSearch(open: () => Promise<{ page: Page; api: RestServer }>): void {
  const searches = (api: RestServer) => api.requests.flatMap(({ query }) => query.get("q") ?? []);

  /** Records each list of titles that is ever in sight, however briefly. */
  async function watchTitles(page: Page) {
    const seen = await page.evaluateHandle(() => {
      const lists: string[] = [];
      const look = () => {
        const titles = [...document.querySelectorAll("[aria-label=Books] li span")];
        const text = titles
          .filter((title) => title.checkVisibility())
          .map((title) => title.textContent)
          .join(", ");
        if (text !== lists.at(-1)) lists.push(text);
      };
      new MutationObserver(look).observe(document, {
        subtree: true,
        childList: true,
        attributes: true,
        characterData: true,
      });
      look();
      return lists;
    });
    return () => seen.jsonValue();
  }

  test("the search box never blanks, and the API sees an abandoned search close", async () => {
    const { page, api } = await open();
    const seen = await watchTitles(page);
    const box = page.getByRole("searchbox");

    const abandoned = api.hold(({ query }) => query.get("q") === "an");
    await box.fill("an");
    const request = await abandoned.arrived;
    const slow = api.hold(({ query }) => query.get("q") === "man");
    await box.fill("man");
    await slow.arrived;
    await eventually(() => expect(request.aborted).toBe(true));
    expect(await seen()).toEqual([ALL_TITLES.join(", ")]);

    slow.release();
    await eventually(async () => expect((await seen()).at(-1)).toBe("The Last Man"));
    await box.fill("");
    await eventually(async () =>
      expect(await seen()).toEqual([ALL_TITLES.join(", "), "The Last Man", ALL_TITLES.join(", ")]),
    );
    expect(searches(api)).toEqual(["an", "man"]);
    expect(api.requestsTo("/authors")).toHaveLength(1);
    expect(api.requestsTo("/books")).toHaveLength(3);
  });

  test("a word typed quickly is searched for once", async () => {
    const { page, api } = await open();
    // The page's clock moves only when told to, so a slow machine still types quickly.
    await page.clock.install({ time: Date.now() });
    await page.clock.pauseAt(Date.now() + 60_000);
    for (const letter of "moby") {
      await page.getByRole("searchbox").press(letter);
      await page.clock.runFor(100);
    }
    await page.clock.resume();
    await page.getByText("Emma", { exact: true }).waitFor({ state: "detached" });
    expect(searches(api)).toEqual(["moby"]);
  });
}
