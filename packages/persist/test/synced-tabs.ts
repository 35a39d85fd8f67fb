// Tabs that `syncTabs` keeps in step, on fake timers.
import { deserialize, origin, serialize } from "@headwater/core";
import { syncTabs } from "@headwater/persist";
import { deferred, pages, unique } from "./support";
import { timedBrowser } from "./timed-browser";

export function syncedTabs() {
  const newPage = pages();
  const browser = timedBrowser();

  /** The messages that have been posted since this was last called, or the tabs opened. */
  const takePosted = () =>
    browser.posted
      .splice(0)
      .filter((each) => typeof each === "string")
      .map((text) => deserialize(text));

  /** Tabs with one provider, whose requests the test answers. */
  async function openTabs(count, options = {}) {
    const [channel, requests, errors] = [unique("tabs"), [], []];
    const books = origin(() => (requests.push(deferred()), requests.at(-1).promise), {
      id: unique("books"),
    });
    const scopes = Array.from({ length: count }, newPage);
    const onError = (error) => errors.push(error);
    const stops = scopes.map((scope) => syncTabs({ channel, scope, onError, ...options }));
    const twins = scopes.map((scope) => scope.get(books));
    /** Posts as another tab would. The message arrives 1 ms later. */
    function send(message, line = "tabs") {
      const wire = new BroadcastChannel(`headwater/${line}/${channel}`);
      wire.postMessage(serialize({ version: 1, ...message }));
      return browser.wait();
    }
    await browser.wait();
    browser.posted.length = 0;
    return {
      channel,
      requests,
      errors,
      scopes,
      stops,
      twins,
      shown: () => twins.map(({ state }) => state.data),
      /** Has every tab read after one clean. The first gets the lock. */
      async readAll() {
        twins[0].cleanCache();
        await browser.wait();
        for (const twin of twins) twin.read().catch(() => {});
        await browser.wait();
      },
      answer(value) {
        requests.at(-1).resolve(value);
        return browser.wait();
      },
      send,
      /** Sends data for the provider, from a fetch that began now. */
      sendData(data, fields?) {
        const at = Date.now();
        return send({ type: "result", id: books.id, keys: [], at, since: at, data, ...fields });
      },
    };
  }

  return { browser, newPage, openTabs, takePosted };
}
