import { describeInChromium, launchChromium } from "../support/chromium";
import { eventually, openPage } from "../support/page";
import { serveViteExample } from "../support/site";

describeInChromium("the portal", () => {
  let browser, site, page, problems, close;
  const widget = (name) => page.getByRole("region", { name });
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const toggle = (name) => page.getByRole("switch", { name }).click();
  const shows = (name, selector, texts) =>
    eventually(async () =>
      expect(await widget(name).locator(selector).allTextContents()).toEqual(texts),
    );
  const isChunk = (name) => (request) => request.path.startsWith(`/assets/${name}-`);

  beforeAll(async () => {
    site = await serveViteExample("portal");
    browser = await launchChromium();
  }, 180_000);
  afterAll(() => Promise.all([browser?.close(), site?.close()]));
  beforeEach(async () => {
    site.reset();
    ({ page, problems, close } = await openPage(browser));
  });
  afterEach(async () => {
    await close();
    expect(problems).toEqual([]);
  });

  async function visit() {
    await page.goto(site.url);
    await shows("Up next", ".title", ["Frankenstein", "Moby-Dick"]);
  }

  test("works while one widget's code is still on its way", async () => {
    const hold = site.hold(isChunk("notes"));
    await page.goto(site.url, { waitUntil: "commit" });
    await press("Queue Emma");
    await shows("Up next", ".title", ["Frankenstein", "Moby-Dick", "Emma"]);
    expect(await widget("Notes").getByRole("status").count()).toBe(1);
    hold.release();
    await shows("Notes", "li small", ["Pride and Prejudice"]);
  });

  test("joins the filter and the queue with server data, and fetches that once", async () => {
    await visit();
    await press("Mary Shelley");
    await shows("Catalogue", ".title", ["Frankenstein", "The Last Man"]);
    await press("Finish Frankenstein");
    await press("Queue The Last Man");
    await shows("Catalogue", ".badge", ["Finished", "Queued"]);
    await shows("Up next", ".tally", ["2 of 4 finished"]);
    expect(["books", "authors"].map((name) => site.requestsTo(`GET /api/${name}`).length)).toEqual([
      1, 1,
    ]);
  });

  test("fetches History on demand, whose enhancer gives the queue undo", async () => {
    await visit();
    await press("Remove Moby-Dick");
    expect(site.requestsTo(isChunk("history"))).toHaveLength(0);
    await toggle("History");
    await widget("History").getByText("Change the queue").waitFor();
    expect(site.requestsTo(isChunk("history"))).toHaveLength(1);
    await press("Queue Emma");
    await press("Finish Frankenstein");
    await shows("History", "li span", ["Finished Frankenstein", "Queued Emma"]);
    await press("Undo");
    await shows("Up next", ".title", ["Frankenstein", "Emma"]);
    await press("Undo");
    await shows("Up next", ".title", ["Frankenstein"]);
    await shows("History", "li", []);
  });

  test("sends a picked book to Notes, whose form saves what is typed as text", async () => {
    await visit();
    await page.getByRole("textbox").waitFor();
    await press("Emma");
    await page.keyboard.type("<b>Witty</b> & wise");
    await press("Save note");
    await shows("Notes", "li:first-child > *", ["<b>Witty</b> & wise", "Emma"]);
    expect(await page.getByRole("textbox").inputValue()).toBe("");
  });

  test("drops the draft when Notes is closed, and keeps the notes", async () => {
    await visit();
    await page.getByRole("combobox").selectOption("Moby-Dick");
    await page.getByRole("textbox").fill("Long");
    await press("Save note");
    await page.getByRole("textbox").fill("Half a thought");
    await press("Close Notes");
    await toggle("Notes");
    await shows("Notes", "li small", ["Moby-Dick", "Pride and Prejudice"]);
    expect(await page.getByRole("textbox").inputValue()).toBe("");
  });

  test("keeps the caret where it is while a draft is edited", async () => {
    await visit();
    await page.getByRole("textbox").fill("ad");
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.type("bc");
    expect(await page.getByRole("textbox").inputValue()).toBe("abcd");
  });

  test("recovers from a failed request", async () => {
    const stop = site.fail(404, { match: "GET /api/books" });
    await page.goto(site.url);
    await widget("Catalogue").getByRole("alert").waitFor();
    // A widget that loads late reads the books too, and its answer would take the button away.
    const hold = site.hold((request) => request.path === "/api/books");
    stop();
    await press("Try again");
    hold.release();
    await shows("Up next", ".title", ["Frankenstein", "Moby-Dick"]);
    expect(problems.splice(0).join()).toContain("404");
  });

  test("goes on without a widget whose code can't be fetched", async () => {
    await visit();
    site.fail(404, { match: isChunk("history") });
    await toggle("History");
    await widget("History").getByRole("alert").waitFor();
    await press("Remove Moby-Dick");
    await shows("Up next", ".title", ["Frankenstein"]);
    expect(problems.splice(0).join()).toContain("404");
  });
});
