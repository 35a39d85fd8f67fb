// What Deno and Bun run. It is given the address of the mock REST server.
import { createScope, deserialize, origin, providers, select, serialize } from "@headwater/core";
import { Fetch } from "@headwater/http";
import { live } from "@headwater/live";
import "@headwater/memory";
import { memoryStorage, persist } from "@headwater/persist";
import "@headwater/resource";
import "@headwater/state";

// Development warns of the misspelt option.
const books = new Fetch({ id: "books", url: `${process.argv.at(-1)}/books`, cachetime: 1 });
const count = select(async ({ get }) => (await get(books)).length, { id: "count" });
const storage = memoryStorage();
const saved = persist({ storage });

const counts = [await count.read()];
await books.create({ title: "Emma" });
counts.push(await count.read());
await saved.stop();

const [server, browser, nextVisit] = [createScope(), createScope(), createScope()];
await server.get(count).read();
browser.hydrate(deserialize(serialize(server.dehydrate())));
const restored = persist({ storage, scope: nextVisit });
await restored.ready;
await restored.stop();

const message = await live(async function* () {
  yield "hello";
}).read();

const unanswered = origin(() => new Promise(() => {})).read();
providers.reset();

console.log(
  JSON.stringify({
    counts,
    hydrated: browser.get(count).state.data,
    restored: nextVisit.get(books).state.data.length,
    message,
    cancelled: await unanswered.catch((error) => error.name),
  }),
);
