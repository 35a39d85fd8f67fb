import { EventEmitter, once } from "node:events";
import { createScope } from "@headwater/core";
import { broadcasts, webLocks } from "../../test/browser-tabs";
import { globalsForEachTest } from "../../test/replace-globals";
import { channel, live, shareAcrossTabs } from "../index";

let log, news, scopes, connect;
beforeEach(() => {
  jest.useFakeTimers({ doNotFake: ["queueMicrotask", "nextTick"] });
  [log, scopes, news] = [[], [], new EventEmitter()];
  connect = jest.fn(follow);
  setGlobal("BroadcastChannel", broadcasts().BroadcastChannel);
  setGlobal("navigator", { locks: webLocks() });
});
afterEach(async () => {
  for (const scope of scopes) scope.dispose();
  await settle();
  jest.useRealTimers();
});
const setGlobal = globalsForEachTest();

const ignore = () => {};
const settle = () => jest.advanceTimersByTimeAsync(100);

async function* follow(args) {
  for (let at = Number(args.cursor ?? 0); ;) {
    if (at === log.length) await once(news, "change");
    args.cursor = `${at + 1}`;
    yield log[at++];
  }
}

async function publish(...messages) {
  log.push(...messages);
  news.emit("change");
  await settle();
}

/** A scope stands for a tab. */
async function openTab() {
  const source = shareAcrossTabs(channel(connect), { name: "news", user: () => "ann" });
  scopes.push(createScope());
  const feed = scopes.at(-1).get(live(source, { reduce: (all = [], one) => [...all, one] }));
  const stop = feed.subscribe(ignore);
  await settle();
  return { feed, stop };
}

test.each([
  ["only the messages that it missed", ["c", "d"]],
  ["nothing twice, if it missed none", []],
])("a tab that comes back gets %s, from the tab that is connected", async (_, missed) => {
  await openTab();
  const { feed, stop } = await openTab();
  await publish("a", "b");
  stop();
  await settle();
  if (missed.length) await publish(...missed);
  feed.subscribe(ignore);
  await settle();
  await publish("e");
  expect(feed.state.data).toEqual(["a", "b", ...missed, "e"]);
  expect(connect).toHaveBeenCalledTimes(1);
});
