import { origin, serialize } from "@headwater/core";
import { syncTabs } from "@headwater/persist";
import fc from "fast-check";
import { damaged, guardPrototypes, runs } from "../../../core/test/support/damage";
import fixture from "../../test/fixtures/tab-messages-v1.json";
import { pages, settle, unique } from "../../test/support";
import { readMessage } from "./tab-messages";

guardPrototypes();
const newPage = pages();

const books = origin(() => "read", { id: "books" });
const message = fc.oneof(...Object.values(fixture).map(damaged), fc.anything({ maxDepth: 1 }));

test("no message makes a tab throw, echo, or stop hearing and being heard", async () => {
  const property = fc.asyncProperty(
    fc.array(message, { minLength: 1, maxLength: 6 }),
    async (messages) => {
      const [channel, scope, errors, posted] = [unique("fuzz"), newPage(), [], []];
      const wire = new BroadcastChannel(`headwater/tabs/${channel}`);
      const last = scope.get(origin(() => "", { id: unique("last") }));
      scope.get(books.query({ id: 7 }));
      syncTabs({ channel, scope, onError: (error) => errors.push(error) });
      try {
        for (const each of messages) wire.postMessage(each);
        const cleans = [{ id: last.id, keys: [], at: 8e12 }];
        wire.postMessage(serialize({ version: 1, type: "clean", cleans }));
        await new Promise((resolve) => last.on("cleanCache", resolve));
        await settle();
        last.setData("the end");
        await new Promise((resolve) => {
          wire.onmessage = ({ data }) => posted.push(data) && data.includes("the end") && resolve();
        });
        expect([errors, posted.slice(0, -1), readMessage(posted.at(-1))?.data]).toEqual([
          [],
          [],
          "the end",
        ]);
      } finally {
        wire.close();
        scope.dispose();
      }
    },
  );
  await fc.assert(property, runs(300));
});
