import { setAppState } from "@headwater/core";
import { optionsOf } from "@headwater/core/addon";
import { outboxTabs } from "../../test/outbox-tabs";

const { wait, setUp } = outboxTabs();

beforeEach(() => setAppState({ online: false }));

/** Collects the length of each list that a subscriber is given from now on. */
function lengthsOf(provider) {
  const lengths = [];
  provider.subscribe(({ data }) => lengths.push(data.length));
  lengths.length = 0;
  return lengths;
}

test.each(["pending", "failed"])("%s is tagged, and named for the devtools", async (member) => {
  const { open, name } = setUp();
  const { send } = await open();
  expect(optionsOf(send[member])["~label"]).toBe(`${name}.${member}`);
  expect([optionsOf(send[member]).tags].flat()).toEqual(["outbox"]);
});

describe.each([
  ["pending", {}],
  ["failed", { failure: { message: "No" } }],
])("a read of %s waits for the stored entries", (member, fields) => {
  test.each([
    ["as soon as the outbox is made", false],
    ["while the storage is being read", true],
  ])("%s", async (_, isLater) => {
    const { start, plant, stalls } = setUp();
    plant("a", 1, fields);
    const resume = stalls("keys");
    const { send } = start();
    if (isLater) await wait();
    const reading = send[member].read();
    await wait();
    await resume();
    expect(await reading).toMatchObject([{ payload: "a" }]);
  });
});

test("a list that hasn't changed keeps its state, and tells its subscribers nothing", async () => {
  const { open, plant } = setUp();
  plant("a", 1, { failure: { message: "No" } });
  const { send, add, refresh } = await open();
  const lengths = lengthsOf(send.failed);
  const [state, { updatedAt }] = [send.failed.state, send.failed.meta];
  await add("b");
  await refresh();
  await send.failed.read();
  expect(send.failed.state).toBe(state);
  expect([lengths, send.failed.meta.updatedAt]).toEqual([[], updatedAt]);
});

test("an empty list isn't set again when the user changes", async () => {
  let user = "ann";
  const { send, refresh } = await setUp().open({ owner: () => user });
  await send.pending.read();
  const { updatedAt } = send.pending.meta;
  await wait();
  user = "bob";
  await refresh();
  expect(send.pending.meta.updatedAt).toBe(updatedAt);
});

test("an app's tests can spy on a list, as on any provider", async () => {
  const { send } = await setUp().open();
  const entries = [{ id: "a" }];
  jest.spyOn(send.pending, "read").mockResolvedValue(entries);
  jest.spyOn(send.pending, "state", "get").mockReturnValue({ data: entries });
  expect([await send.pending.read(), send.pending.state.data]).toEqual([entries, entries]);
});

describe("a long list", () => {
  async function withEntries(count) {
    const { open, plant } = setUp();
    for (let order = 1; order <= count; order++) plant(`entry-${order}`, order);
    const tab = await open({ handler: { optimistic: undefined } });
    return { ...tab, lengths: lengthsOf(tab.send.pending) };
  }

  test("is published at once up to 200 entries, and then in batches 50 ms apart", async () => {
    const { send, lengths } = await withEntries(199);
    await send.add("a");
    expect(lengths.splice(0).at(-1)).toBe(200);
    await send.add("b");
    await send.add("c");
    await wait(49);
    expect(lengths).toEqual([]);
    await wait(1);
    expect(lengths).toEqual([202]);
  });

  test("calls no subscriber when its state is looked at, as during a render", async () => {
    const { send, lengths } = await withEntries(200);
    await send.add("a");
    expect([send.pending.state.data.length, lengths]).toEqual([200, []]);
  });

  test("leaves no timer when its scope is disposed of", async () => {
    const { send, scope, lengths } = await withEntries(200);
    await send.add("a");
    scope.dispose();
    await wait(1);
    expect([jest.getTimerCount(), lengths]).toEqual([0, []]);
  });
});
