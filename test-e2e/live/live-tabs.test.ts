import { join } from "node:path";
import fixture from "../../packages/live/fixtures/tabs-v1.json";
import { eventually, streamServer } from "../../packages/live/test/stream-server";
import { describeInChromium, launchChromium } from "../support/chromium";

const umd = (name: string) => join(__dirname, `../../packages/${name}/dist/index.umd.js`);

describeInChromium("tabs that share an event stream, on HTTP/1.1", () => {
  let browser, context, server;
  beforeAll(async () => (browser = await launchChromium()));
  afterAll(() => browser?.close());
  beforeEach(async () => {
    [server, context] = await Promise.all([streamServer(), browser.newContext()]);
    const body = '<link rel="icon" href="data:,">';
    await context.route("**/page", (route) => route.fulfill({ contentType: "text/html", body }));
  });
  afterEach(() => Promise.all([context.close(), server.stop()]));

  /** A tab that gathers every message in its title. `before` runs first. */
  async function openTab({ user = "ann", options = "", before = "" } = {}) {
    const page = await context.newPage();
    await page.goto(new URL("/page", server.url).href);
    for (const name of ["core", "live"]) await page.addScriptTag({ path: umd(name) });
    await page.evaluate(`{ Object.assign(window, headwaterLive, { user: "${user}" }); ${before};
      window.news = shareAcrossTabs(sse("/stream", { retryDelay: 5, ${options} }), { name: "news", user: () => user });
      window.all = live(news, {
        initialState: { data: [] },
        reduce: (all, message) => [...all, message.n ?? message],
        onStatus: (status) => (window.state = status),
        onError: ({ code }) => (window.code = code),
      });
      window.listen = () => (window.leave = all.subscribe(({ data }) => (document.title = data)));
      listen(); undefined }`);
    await page.waitForFunction(`window.state === "open"`, null, { polling: 20 });
    return page;
  }
  async function openTabs(count, options) {
    const tabs = [];
    while (tabs.length < count) tabs.push(await openTab(options));
    return tabs;
  }
  const until = (tabs, check) =>
    Promise.all(tabs.map((tab) => tab.waitForFunction(check, null, { polling: 20 })));
  const show = (tabs, title) => until(tabs, `document.title === "${title}"`);
  const connections = (count) => eventually(() => expect(server.open()).toBe(count));

  test("seven tabs hold one connection, and a request still goes out", async () => {
    const tabs = await openTabs(7);
    server.publish(1, 2);
    await show(tabs, "1,2");
    expect(server.requests).toHaveLength(1);
    server.answerNext((_, response) => response.end("books"));
    expect(await tabs[6].evaluate(`fetch("/books").then((answer) => answer.text())`)).toBe("books");
  });

  test("when the holding tab closes, another resumes, and each gets every message once", async () => {
    const [first, ...others] = await openTabs(2);
    // This one comes back only after the new holder has had the messages of the gap.
    others.push(await openTab({ options: "retryDelay: 1500" }));
    await others[0].evaluate(
      "void cleanOn(news, () => {}, { onReconnect: () => void (window.gap = true) })",
    );
    server.publish(1);
    await show([first, ...others], "1");
    await first.close();
    server.publish(2, 3);
    await show(others, "1,2,3");
    await until([others[0]], "window.gap");
    await connections(1);
  });

  test("all tabs outlast the server's restart, and the last to leave closes the connection", async () => {
    const tabs = await openTabs(3);
    server.publish(1);
    await show(tabs, "1");
    await server.stop();
    server.publish(2);
    await server.start();
    await show(tabs, "1,2");
    await connections(1);
    for (const tab of tabs) await tab.evaluate("void leave()");
    await connections(0);
  });

  test("a tab that joins late starts from the latest message", async () => {
    const first = await openTab();
    server.publish(1, 2);
    await show([first], "1,2");
    await show([await openTab()], "2");
  });

  test("a tab that is further behind than the holder remembers resumes by itself", async () => {
    const [first, second] = await openTabs(2);
    server.publish(0);
    await show([second], "0");
    await second.evaluate("void leave()");
    await until([second], `state === "closed"`);
    server.publish(...Array.from({ length: 2500 }, (_, n) => n + 1));
    await until([first], "all.state.data.length === 2501");
    await second.evaluate("void listen()");
    await until([second], "all.state.data.length === 2501");
    expect(await second.title()).toBe(await first.title());
  });

  test("the next user gets nothing from the last one's connection, though it is still open", async () => {
    const tabs = await openTabs(2, { options: "headers: () => ({ user })" });
    server.publish("private");
    await show(tabs, "private");
    await tabs[1].evaluate(`user = "bob", void headwaterCore.providers.reset()`);
    await connections(2);
    server.publish("next");
    await show([tabs[1]], "next");
    expect(server.requests.map(({ headers }) => headers.user)).toEqual(["ann", "bob"]);
  });

  test("a refusal reaches every tab as its own error", async () => {
    const tabs = await openTabs(2);
    server.refuse(403);
    await server.stop();
    await server.start();
    await until(tabs, `window.code === "CHANNEL_REFUSED" && state === "closed"`);
  });

  test("tabs connect for themselves if messages can't be cloned", async () => {
    const tabs = await openTabs(2, { options: "decode: (n) => ({ n, method() {} })" });
    server.publish(1);
    await connections(2);
    server.publish(2);
    await until(tabs, `document.title.endsWith("2")`);
  });

  test("tabs connect for themselves where there are no locks", async () => {
    const tabs = await openTabs(2, { before: "delete Navigator.prototype.locks" });
    server.publish(1);
    await show(tabs, "1");
    expect(server.requests).toHaveLength(2);
  });

  test("a holder that speaks as the fixture of version 1 does is understood", async () => {
    const before = `const { name, welcome, step } = ${JSON.stringify(fixture)};
      navigator.locks.request(name, () => new Promise(() => {}));
      window.holder = new BroadcastChannel(name);
      holder.onmessage = ({ data: { from, ...hello } }) => {
        window.hello = hello;
        holder.postMessage({ ...welcome, to: from });
        holder.postMessage(step);
      }`;
    const tab = await openTab({ before });
    await show([tab], "a,b");
    expect([await tab.evaluate("hello"), server.requests]).toEqual([fixture.hello, []]);
  });
});
