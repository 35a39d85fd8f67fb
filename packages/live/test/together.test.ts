import { createScope, entity, origin, select, write } from "@headwater/core";
import { cleanOn, live } from "@headwater/live";
import { manual } from "./manual-channel";
import { nextTasks } from "./stream-server";

let scope;
beforeEach(() => (scope = createScope()));
afterEach(() => scope.dispose());

const append = (all = [], message) => [...all, message];

function chat(options) {
  const link = manual();
  const log = scope.get(live(link.source, { reduce: append, ...options }));
  const text = scope.get(select(async ({ get }) => (await get(log)).join("")));
  const seen = [];
  text.subscribe(({ data }) => data !== seen.at(-1) && seen.push(data));
  return { ...link, log, text, seen };
}

function start(provider, update) {
  const answer = {};
  const action = () => new Promise((resolve, reject) => Object.assign(answer, { resolve, reject }));
  write(action, { scope, optimistic: (edit) => edit(provider, update) }).catch(() => {});
  return answer;
}

test("a reset empties a selector over a stream, which starts again on a new connection", async () => {
  const { send, seen, calls, listening } = chat();
  await send("a", "b");
  scope.reset();
  await send("c");
  expect(seen).toEqual(["ab", undefined, "c"]);
  expect([calls.length, calls[1].lastMessage, listening()]).toEqual([2, undefined, 1]);
});

test("a reset from a subscriber, as a message arrives, lets none of that stream stay", async () => {
  const { send, seen, log } = chat();
  log.once("setData", () => scope.reset());
  await send("a", "b");
  await send("c");
  expect(seen).toEqual(["c"]);
});

test("a reset from a reducer lets none of that burst stay", async () => {
  const reduce = (all, message) => (message === "logout" && scope.reset(), append(all, message));
  const { send, seen, calls } = chat({ reduce });
  await send("a", "logout", "b");
  await send("c");
  expect(seen).toEqual(["c"]);
  expect(calls[1].lastMessage).toBeUndefined();
});

test("a reset from one listener to a channel drops what another has queued", async () => {
  const { source, send } = manual();
  cleanOn(source, (message) => void (message === "logout" && scope.reset()), { scope });
  const log = scope.get(live(source, { reduce: append }));
  log.subscribe(() => {});
  await send("a", "logout", "b");
  await send("c");
  expect(log.state.data).toEqual(["c"]);
});

test("a cleanOn that another stops during a reset doesn't reconnect", async () => {
  const { source, send, listening } = manual();
  let stops = [];
  const start = () =>
    cleanOn(source, () => {}, { scope, onStatus: () => stops.forEach((stop) => stop()) });
  const both = [start(), start()];
  await send();
  stops = both;
  scope.reset();
  await send();
  expect(listening()).toBe(0);
});

test("messages go in beneath an optimistic edit, and survive its failure", async () => {
  const { send, seen, log } = chat();
  await send("a");
  const answer = start(log, (all) => [...all, "?"]);
  await send("b");
  answer.reject(new Error("No"));
  await nextTasks();
  expect(seen).toEqual(["a", "a?", "ab?", "ab"]);
});

test("an edit that succeeds gives way to the stream, so its echo shows once", async () => {
  const { send, text, log } = chat();
  await send("a");
  start(log, (all) => [...all, "b"]).resolve();
  await send("b");
  expect(text.state.data).toBe("ab");
});

test("a message's record reaches every place of its entity", async () => {
  const { source, send } = manual();
  const [list, changes] = [origin(() => [{ id: 1, title: "Emma" }]), live(source)];
  entity({ key: ({ id }) => id, in: [list, changes] });
  await scope.get(list).read();
  scope.get(changes).subscribe(() => {});
  await send({ id: 1, title: "Persuasion" });
  expect(scope.get(list).state.data).toEqual([{ id: 1, title: "Persuasion" }]);
});

describe("a mock of a live provider", () => {
  test("opens no connection, though the provider has a subscriber", async () => {
    const { source, send, calls } = manual();
    const latest = scope.get(live(source));
    scope.mock(latest, () => "mocked");
    latest.query({ room: 1 }).subscribe(() => {});
    await send("real");
    expect([latest.query({ room: 1 }).state.data, calls]).toEqual(["mocked", []]);
  });

  test("closes the connection, and once undone starts again on a new one", async () => {
    const { send, seen, log, listening } = chat();
    await send("a");
    const undo = scope.mock(log, () => ["mocked"]);
    await send("b");
    expect(listening()).toBe(0);
    undo();
    await send("c");
    expect(seen).toEqual(["a", "mocked", "c"]);
  });

  test("answers a read that was waiting for the first message", async () => {
    const latest = scope.get(live(manual().source));
    const read = latest.read();
    scope.mock(latest, () => "mocked");
    expect(await read).toBe("mocked");
  });
});
