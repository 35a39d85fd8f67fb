import { join } from "node:path";
import { eventually, streamServer } from "../packages/live/test/stream-server";
import { describeInChromium, launchChromium } from "./support/chromium";

const umd = (name: string) => join(__dirname, `../packages/${name}/dist/index.umd.js`);

describeInChromium("live data, from <script> tags, on relative URLs", () => {
  let browser;
  beforeAll(async () => (browser = await launchChromium()));
  afterAll(() => browser?.close());

  test.each([
    `sse("/stream", { retryDelay: 5 })`,
    `webSocket(({ lastMessage = 0 }) => "/stream?after=" + lastMessage, { retryDelay: 5 })`,
  ])("%s outlasts a restart, and closes with its subscriber", async (channel) => {
    const [server, page] = await Promise.all([streamServer(), browser.newPage()]);
    try {
      server.answerNext((_, response) => {
        response.writeHead(200, { "content-type": "text/html", connection: "close" });
        response.end('<link rel="icon" href="data:,">');
      });
      await page.goto(server.url);
      for (const name of ["core", "live"]) await page.addScriptTag({ path: umd(name) });
      await page.evaluate(`void (window.leave = headwaterLive
        .live(headwaterLive.${channel}, { reduce: (all = [], n) => [...all, n] })
        .subscribe(({ data }) => (document.title = data)))`);
      await eventually(() => expect([server.requests.length, server.open()]).toEqual([2, 1]));
      server.publish(1);
      await page.waitForFunction(`document.title === "1"`);
      await server.stop();
      server.publish(2, 3);
      await server.start();
      await page.waitForFunction(`document.title === "1,2,3"`);
      await page.evaluate("leave()");
      await eventually(() => expect(server.open()).toBe(0));
    } finally {
      await Promise.all([page.close(), server.stop()]);
    }
  });
});
