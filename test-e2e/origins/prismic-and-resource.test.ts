/* global headwaterCore, headwaterPrismic, headwaterResource */
import { join } from "node:path";
import { startPrismicServer } from "@headwater/mocks";
import { describeInChromium, launchChromium } from "../support/chromium";
import { openPage } from "../support/page";

describeInChromium("Prismic and resources from script tags", () => {
  let browser, server;

  beforeAll(async () => {
    server = await startPrismicServer();
    server.define("GET /", () => ({ headers: { "content-type": "text/html" }, body: "<body>" }));
    browser = await launchChromium();
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  async function pageWith(...names) {
    const opened = await openPage(browser, server.url);
    for (const name of names) {
      await opened.page.addScriptTag({
        path: join(__dirname, `../../packages/${name}/dist/index.umd.js`),
      });
    }
    return opened;
  }

  test("Prismic reads from a relative url, and a selector joins it with a resource", async () => {
    server.define("GET /shop/prices", () => ({ json: [{ id: "B1", amount: "7" }] }));
    const { page, problems } = await pageWith("core", "prismic", "resource");
    const shelf = await page.evaluate(() => {
      const { resource, restAdapter } = headwaterResource;
      const cms = new headwaterPrismic.Prismic({ url: "/api/v2" });
      const adapter = restAdapter({ baseUrl: "/shop" });
      const prices = resource("prices", { fields: { amount: Number }, adapter });
      const joined = headwaterCore.select(async ({ get }) => {
        const [[book], price] = await get([cms.query({ id: "B1" }), prices.first()]);
        return [book.data.title, price.amount];
      });
      return joined.read();
    });
    expect(shelf).toEqual(["Emma", 7]);
    expect(problems).toEqual([]);
  });

  test("Prismic follows the preview cookie", async () => {
    const preview = server.addRelease("Preview", []);
    const { page } = await pageWith("core", "prismic");
    await page.evaluate((ref) => {
      document.cookie = `io.prismic.preview=${ref}`;
      return new headwaterPrismic.Prismic({ url: "/api/v2" }).read();
    }, preview);
    expect(server.requestsTo("/api/v2/documents/search").at(-1).query.get("ref")).toBe(preview);
  });
});
