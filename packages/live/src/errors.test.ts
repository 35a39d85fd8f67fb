// Who hears of each fault: a waiting read, the app's `onError`, or else `reportError`.
import { createScope } from "@headwater/core";
import { manual } from "../test/manual-channel";
import { globalsForEachTest } from "../test/replace-globals";
import { nextTasks } from "../test/stream-server";
import { cleanOn, live } from "./index";

let scope, reported;
beforeEach(() => {
  [scope, reported] = [createScope(), []];
  setGlobal("reportError", (error) => reported.push(error));
});
afterEach(() => (scope.dispose(), jest.restoreAllMocks()));
const setGlobal = globalsForEachTest();

const ignore = () => {};
const fault = new Error("No");
const refuse = () => {
  throw fault;
};
const refuseBad = (message) => (message === "bad" ? refuse() : message);

describe("what an onStatus throws", () => {
  const onStatus = (status) => status === "open" && refuse();

  test("is reported, and messages still arrive", async () => {
    const { source, send } = manual();
    const latest = scope.get(live(source, { onStatus }));
    latest.subscribe(ignore);
    await send("a");
    expect([latest.state.data, reported]).toEqual(["a", [fault]]);
  });

  test("is logged where there is no reportError", async () => {
    setGlobal("reportError", undefined);
    const log = jest.spyOn(console, "error").mockImplementation(ignore);
    cleanOn(manual().source, ignore, { scope, onStatus });
    await nextTasks();
    expect(log.mock.calls).toEqual([[fault]]);
  });
});

describe("with no onError", () => {
  test.each([
    ["cleanOn", (source) => cleanOn(source, ignore, { scope })],
    ["a live provider", (source) => scope.get(live(source)).subscribe(ignore)],
  ])("%s reports nothing of a failure that is retried", async (_, use) => {
    const { source, fail } = manual();
    use(source);
    await fail(fault);
    expect(reported).toEqual([]);
  });

  test("cleanOn reports a final failure", async () => {
    const { source, fail } = manual({ shouldRetry: () => false });
    cleanOn(source, ignore, { scope });
    await fail(fault);
    expect(reported).toEqual([fault]);
  });

  describe("a message at which reduce throws", () => {
    const reduce = (_, message) => refuseBad(message);

    test("is reported if the provider has data", async () => {
      const { source, send } = manual();
      const latest = scope.get(live(source, { reduce }));
      latest.subscribe(ignore);
      await send("a");
      await send("bad");
      expect(reported).toEqual([fault]);
      expect(latest.state).toMatchObject({ data: "a", error: null });
    });

    test("rejects a waiting read instead, and loads nothing", async () => {
      const { source, send } = manual();
      const latest = scope.get(live(source, { reduce }));
      const outcome = latest.read().catch((error) => error);
      await send("bad");
      expect(latest.state).toMatchObject({ loaded: false, error: fault });
      expect([await outcome, reported]).toEqual([fault, []]);
    });
  });
});
