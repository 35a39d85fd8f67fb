import { join } from "node:path";
import { events, eventually, streamServer } from "../../packages/live/test/stream-server";
import { describeInChromium, launchChromium } from "../support/chromium";

const umd = (name: string) => join(__dirname, `../../packages/${name}/dist/index.umd.js`);

describeInChromium("live data, from <script> tags, on relative URLs", () => {
  let browser;
  beforeAll(async () => (browser = await launchChromium()));
  afterAll(() => browser?.close());

  let server, page;
  beforeEach(async () => {
    [server, page] = await Promise.all([streamServer(), browser.newPage()]);
    server.answerNext((_, response) => {
      response.writeHead(200, { "content-type": "text/html", connection: "close" });
      response.end('<link rel="icon" href="data:,">');
    });
    await page.goto(server.url);
    for (const name of ["core", "live"]) await page.addScriptTag({ path: umd(name) });
    await page.evaluate("void Object.assign(window, headwaterLive)");
    server.requests.length = 0;
  });
  afterEach(() => Promise.all([page.close(), server.stop()]));

  const run = (script: string) => page.evaluate(`{ ${script}; undefined }`);
  const requests = (count: number) => eventually(() => expect(server.requests).toHaveLength(count));
  const both = [`sse("/stream", { retryDelay: 5 })`, `webSocket("/stream", { retryDelay: 5 })`];

  test.each([
    `sse("/stream", { retryDelay: 5 })`,
    `webSocket(({ lastMessage = 0 }) => "/stream?after=" + lastMessage, { retryDelay: 5 })`,
  ])("%s outlasts a restart, and closes with its subscriber", async (channel) => {
    await run(`window.leave = live(${channel}, { reduce: (all = [], n) => [...all, n] })
        .subscribe(({ data }) => (document.title = data))`);
    await eventually(() => expect([server.requests.length, server.open()]).toEqual([1, 1]));
    server.publish(1);
    await page.waitForFunction(`document.title === "1"`);
    await server.stop();
    server.publish(2, 3);
    await server.start();
    await page.waitForFunction(`document.title === "1,2,3"`);
    await page.evaluate("leave()");
    await eventually(() => expect(server.open()).toBe(0));
  });

  test.each([
    "id: 5\n\n",
    "id: 4\ndata: a\n\nevent: ping\nid: 5\ndata: b\n\n",
    "id: 4\ndata: a\n\nid\n\n",
    "id: 第5\rdata\rdata:  a\r\r",
    "\ufeffid: 5\r\ndata:a:b\r\n\r\nid: 6\0\n\nid: 7\ndata: cut",
  ])("sse takes the same data and last id as EventSource from %j", async (text) => {
    const outcomes = [];
    for (const listen of [
      `new EventSource("/stream").onmessage = ({ data }) => seen.push(data)`,
      `cleanOn(sse("/stream", { events: "message", decode: String, retryDelay: 5 }),
        (data) => void seen.push(data))`,
    ]) {
      server.requests.length = 0;
      server.answerNext(events(text.replace("id", "retry: 5\nid")));
      server.answerNext((_, response) => response.writeHead(204).end());
      await run(`window.seen = []; ${listen}`);
      await requests(2);
      outcomes.push([await page.evaluate("seen"), server.requests[1].headers["last-event-id"]]);
    }
    expect(outcomes[1]).toEqual(outcomes[0]);
  });

  test("every wait of an outage heeds retry", async () => {
    const times = [];
    const timed = (handler) => (request, response) => {
      times.push(performance.now());
      handler(request, response);
    };
    server.answerNext(timed(events("retry: 200\n\n")));
    for (let n = 0; n < 3; n++) server.answerNext(timed((_, to) => to.writeHead(503).end()));
    await run(`cleanOn(${both[0]}, () => {})`);
    await requests(5);
    expect(Math.min(...times.slice(1).map((time, n) => time - times[n]))).toBeGreaterThan(190);
  });

  test("a refused handshake is one failure, and a greeting doesn't stop the backoff", async () => {
    server.refuse(503);
    server.webSockets.on("connection", (socket) => (socket.send("1"), socket.close(4401)));
    await page.exposeFunction("accept", () => server.refuse());
    await run(`window.seen = [];
      const address = async () => (seen.length && (await accept()), "/stream");
      const retryDelay = (n, { closeCode }) => (seen.push(n + ":" + closeCode) < 4 ? 5 : Infinity);
      cleanOn(webSocket(address, { retryDelay }), () => {})`);
    await page.waitForFunction("seen.length === 4");
    expect(await page.evaluate("seen")).toEqual(["1:1006", "1:4401", "2:4401", "3:4401"]);
  });

  test.each([`webSocket("/stream#top")`, `sse("/stream", { fetchConfig: { body: "x" } })`])(
    "%s, which the browser will never send, is refused",
    async (channel) => {
      const code = await page.evaluate(`live(${channel}).read().catch(({ code }) => code)`);
      expect(code).toBe("INVALID_OPTIONS");
    },
  );

  test.each(both)("%s makes three requests when a 401's handler resets", async (channel) => {
    server.refuse(401);
    await run(`const onError = () => headwaterCore.providers.reset();
      live(${channel}, { onError }).subscribe(() => {})`);
    await requests(3);
    await page.waitForTimeout(500);
    expect(server.requests).toHaveLength(3);
  });

  test.each(both)("%s shows a write from its success until its message", async (channel) => {
    await run(`window.seen = [];
      window.chat = live(${channel}, { initialState: { data: [] }, reduce: (all, m) => [...all, m] });
      chat.subscribe(({ data }) => seen.at(-1) !== data.join() && seen.push(data.join()))`);
    await page.waitForFunction("chat.state.loaded");
    await page.evaluate(`headwaterCore
      .write(() => {}, { optimistic: (edit) => edit(chat, (all) => [...all, "hi?"]) })
      .then(() => chat.read())`);
    server.publish("hi");
    await page.waitForFunction(`seen.at(-1) === "hi"`);
    expect(await page.evaluate("seen")).toEqual(["", "hi?", "hi"]);
  });
});
