import { outbox } from "@headwater/persist";
import fc from "fast-check";
import { damaged, guardPrototypes, runs } from "../../../core/test/support/damage";
import fixture from "../../test/fixtures/outbox-v1.json";
import { pages, settle, testStorage } from "../../test/support";

guardPrototypes();
const newPage = pages();

const network = { onLine: false };
beforeAll(() =>
  Object.defineProperty(globalThis, "navigator", { value: network, configurable: true }),
);

const [firstKey, secondKey] = Object.keys(fixture);
const idOf = (key) => key.split("/").at(-1);

test("a damaged entry is sent or listed as failed, and the others go out once, in order", async () => {
  const outcomes = new Set();
  const property = fc.asyncProperty(damaged(fixture[firstKey]), async (text) => {
    network.onLine = false;
    const scope = newPage();
    const sent = [];
    const send = outbox({
      name: "edits",
      storage: testStorage({ [firstKey]: text, [secondKey]: fixture[secondKey] }),
      scope,
      owner: () => "user-12",
      onError: ({ code }) => outcomes.add(code),
      handlers: { add: { action: (_, { idempotencyKey }) => void sent.push(idempotencyKey) } },
    });
    await send.ready;
    const others = [idOf(secondKey)];
    for (let n = 0; n < 4; n++) others.push(await send.add(n));
    // Another release's entry would rightly hold up the rest.
    const failed = send.failed.state.data.map(({ id }) => id);
    for (const id of failed) await send.discard(id);
    network.onLine = true;
    await send.refresh();
    await settle();
    expect([...failed, ...sent].sort()).toEqual([idOf(firstKey), ...others].sort());
    expect(sent.filter((id) => others.includes(id))).toEqual(others);
    scope.dispose();
  });
  await fc.assert(property, runs(500));
  outcomes.delete("NEWER_FORMAT");
  expect(outcomes).toEqual(new Set(["CORRUPT_ENTRY", "UNKNOWN_HANDLER"]));
});
