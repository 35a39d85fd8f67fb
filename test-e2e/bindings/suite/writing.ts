import { addPlugin, createScope, origin } from "@headwater/core";
import { manualOrigin, settle } from "./page";
import { stageFor } from "./stage";

export function testWriting(framework) {
  const { start } = stageFor(framework);

  describe("useWrite", () => {
    async function writer(scope?, more?) {
      const list = origin(() => ["a"]);
      const calls = [];
      const part = {
        kind: "write",
        action: (input, { context }) =>
          new Promise((resolve, reject) => calls.push({ input, context, resolve, reject })),
        options: { optimistic: (edit, input) => edit(list, (old) => [...old, input]), ...more },
      };
      const app = await start({ scope, parts: [part, { provider: list }] });
      return { ...app, list, calls, part, run: (input) => settle(() => part.handle.run(input)) };
    }

    test("shows its change at once, takes it back on failure, and can be reset", async () => {
      const { shown, calls, run, part } = await writer();
      await run("b");
      expect(shown()).toMatchObject([{ pending: true }, { data: ["a", "b"] }]);
      await settle(() => calls[0].reject(new Error("Refused")));
      expect(shown()).toMatchObject([{ pending: false, error: "Refused" }, { data: ["a"] }]);
      await settle(() => part.handle.reset());
      expect(shown()[0]).toEqual({ pending: false, error: null });
    });

    test("the status follows the latest call", async () => {
      const { shown, calls, run } = await writer();
      await run("b");
      await run("c");
      await settle(() => calls[1].resolve("second"));
      await settle(() => calls[0].resolve("first"));
      expect(shown()[0]).toEqual({ pending: false, error: null, data: "second" });
    });

    test("writes in the nearest scope, whose logout clears the status", async () => {
      const scope = createScope({ context: { user: "user-1" } });
      const { shown, calls, run, list } = await writer(scope);
      await run("b");
      expect([calls[0].context, shown()[1].data, list.state.data]).toEqual([
        { user: "user-1" },
        ["a", "b"],
        undefined,
      ]);
      await settle(() => calls[0].resolve("saved"));
      await settle(() => scope.reset());
      expect(shown()[0]).toEqual({ pending: false, error: null });
    });

    test("gives the latest call's input, until it is reset", async () => {
      const { shown, calls, run, part } = await writer();
      part.fields = ["input", "pending"];
      await run("b");
      await run("c");
      expect(shown()[0]).toEqual({ input: "c", pending: true });
      await settle(() => calls[1].reject(new Error("Refused")));
      expect(shown()[0]).toEqual({ input: "c", pending: false });
      await settle(() => part.handle.reset());
      expect(shown()[0]).toEqual({ pending: false });
    });

    function callbacks() {
      const heard = [];
      const names = ["onSuccess", "onError", "onSettled"];
      const options = Object.fromEntries(
        names.map((name) => [name, (...args) => heard.push([name, ...args])]),
      );
      return { heard, options };
    }

    test("calls back for every call, also once the component has gone", async () => {
      const { heard, options } = callbacks();
      const { calls, run, update } = await writer(undefined, options);
      const error = new Error("Refused");
      await run("b");
      await run("c");
      await settle(() => calls[0].resolve("saved"));
      await update({ parts: [] });
      await settle(() => calls[1].reject(error));
      expect(heard).toEqual([
        ["onSuccess", "saved", "b"],
        ["onSettled", "saved", null, "b"],
        ["onError", error, "c"],
        ["onSettled", undefined, error, "c"],
      ]);
    });

    test("calls nothing back after a logout", async () => {
      const { heard, options } = callbacks();
      const scope = createScope();
      const { calls, run } = await writer(scope, options);
      await run("b");
      await run("c");
      await settle(() => scope.reset());
      await settle(() => [calls[0].resolve("A's"), calls[1].reject(new Error("Aborted"))]);
      expect(heard).toEqual([]);
    });

    /** A component that writes, beside one that shows a list which has loaded `["a"]`. */
    async function besideList(optionsFor) {
      const { provider, requests } = manualOrigin();
      const list = provider.query({ id: 1 });
      const part = {
        kind: "write",
        action: async (input) => `${input}!`,
        options: optionsFor(provider),
      };
      const app = await start({ parts: [part, { provider: list, fields: ["status", "data"] }] });
      await requests[0].resolve(["a"]);
      return { ...app, requests, run: (input) => settle(() => part.handle.run(input)) };
    }

    test("`confirm` gets the answer and the input, and spares the reload", async () => {
      const { shown, requests, run } = await besideList((lists) => ({
        confirm: (edit, answer, input) =>
          edit(lists.query({ id: 1 }), (old) => [...old, answer, input]),
      }));
      await run("b");
      expect([shown()[1].data, requests.length]).toEqual([["a", "b!", "b"], 1]);
    });

    test("`removes` leaves the input's provider idle, with no request", async () => {
      const { shown, requests, run } = await besideList((lists) => ({
        removes: (id) => [lists.query({ id })],
      }));
      await run(1);
      expect([shown()[1], requests.length]).toEqual([{ status: "idle" }, 1]);
    });

    test("with `waitForReload`, `pending` and `onSuccess` wait for the new data", async () => {
      const onSuccess = jest.fn();
      const { shown, requests, run } = await besideList((lists) => ({
        cleans: [lists],
        waitForReload: true,
        onSuccess,
      }));
      await run("b");
      expect([shown()[0].pending, onSuccess.mock.calls]).toEqual([true, []]);
      await requests[1].resolve(["a", "b"]);
      expect(shown()).toMatchObject([{ pending: false, data: "b!" }, { data: ["a", "b"] }]);
      expect(onSuccess.mock.calls).toEqual([["b!", "b"]]);
    });

    test("the write's record has the input and `meta`", async () => {
      const records = [];
      const remove = addPlugin({ wrote: ({ input, meta }) => void records.push([input, meta]) });
      const { run } = await writer(undefined, { meta: { quiet: true } });
      await run("b");
      remove();
      expect(records).toEqual([["b", { quiet: true }]]);
    });
  });
}
