// Layers that each change one record, as an addon makes them.
import { addPlugin, confirmedDataOf } from "@headwater/core";
import { confirmRecord, recordUpdate } from "@headwater/core/addon";
import { begin } from "../../test/support/begin-write";
import { isolateTests, served } from "../../test/support/manual";

isolateTests();

const textOf = (changes) => changes.map(({ text }) => text).join("");

/** A provider of texts by key, to which each change appends. `work` lists what its place is asked. */
async function notebook(keys = "abc") {
  const { provider } = served(Object.fromEntries([...keys].map((key) => [key, ""])));
  await provider.read();
  const log = [];
  const place = {
    apply(data, changes) {
      log.push(`apply ${textOf(changes)}`);
      return changes.reduce((all, { key, text }) => ({ ...all, [key]: all[key] + text }), data);
    },
    redo(shown, confirmed, key, changes) {
      log.push(`redo ${key}`);
      return { ...shown, [key]: confirmed[key] + textOf(changes) };
    },
  };
  const record = (key, text) => ({ place, key, change: { key, text } });
  const editing = (...updates) =>
    begin({ optimistic: (edit) => updates.forEach((update) => edit(provider, update)) });
  return {
    provider,
    place,
    record,
    editing,
    appending: (key, text) => editing(recordUpdate(record(key, text))),
    async work(act) {
      log.length = 0;
      await act();
      return [...log];
    },
  };
}

describe("a write that fails", () => {
  test("has only its own record worked out again", async () => {
    const { provider, appending, work } = await notebook();
    const [first, second] = [appending("a", "1"), appending("b", "2"), appending("a", "3")];
    expect(await work(first.fail)).toEqual(["redo a"]);
    expect(provider.state.data).toEqual({ a: "3", b: "2", c: "" });
    expect(await work(second.fail)).toEqual(["redo b"]);
    expect(provider.state.data).toEqual({ a: "3", b: "", c: "" });
  });

  test.each([
    ["abcdefgh", [..."abcdefgh"].map((key) => `redo ${key}`)],
    ["abcdefghi", ["apply 23"]],
  ])("with the records %s takes the cheaper way", async (keys, expected) => {
    const { provider, record, editing, appending, work } = await notebook(`${keys}z`);
    const many = editing(...[...keys].map((key) => recordUpdate(record(key, "1"))));
    appending("z", "2");
    appending("z", "3");
    expect(await work(many.fail)).toEqual(expected);
    expect(Object.values(provider.state.data).join("")).toBe("23");
  });

  test("has every layer applied again while a plain one may depend on its record", async () => {
    const { provider, editing, appending, work } = await notebook();
    const [first, second] = [appending("a", "1"), appending("a", "2"), appending("b", "3")];
    const copying = editing((data) => ({ ...data, c: data.a }));
    expect(await work(first.fail)).toEqual(["apply 23"]);
    expect(provider.state.data).toEqual({ a: "2", b: "3", c: "2" });

    await copying.fail();
    expect(await work(second.fail)).toEqual(["redo a"]);
    expect(provider.state.data).toEqual({ a: "", b: "3", c: "" });
  });

  test.each([
    ["gives no answer", () => undefined, 0],
    ["throws", () => JSON.parse("{"), 1],
  ])("has every layer applied again if redo %s for one record", async (_, redo, reports) => {
    const reported = jest.spyOn(console, "error").mockImplementation(() => {});
    const { provider, place, record, editing, appending } = await notebook();
    const both = editing(recordUpdate(record("a", "1")), recordUpdate(record("b", "2")));
    appending("c", "3");
    jest.spyOn(place, "redo").mockImplementationOnce(redo);
    await both.fail();
    expect(provider.state.data).toEqual({ a: "", b: "", c: "3" });
    expect(reported).toHaveBeenCalledTimes(reports);
  });
});

describe("confirmRecord", () => {
  test("replaces just the given layer, and works out only that record again", async () => {
    const { provider, record, editing, appending, work } = await notebook();
    const guess = recordUpdate(record("a", "2"));
    appending("a", "1");
    editing(guess);
    appending("b", "3");
    const confirm = () => confirmRecord(provider, record("a", "saved"), guess);
    expect(new Set(await work(confirm))).toEqual(new Set(["apply saved", "redo a"]));
    expect(provider.state.data).toEqual({ a: "saved1", b: "3", c: "" });
  });

  test("leaves the write's other layers pending", async () => {
    const { provider, record, editing } = await notebook();
    const guess = recordUpdate(record("a", "1"));
    const pending = editing(guess, recordUpdate(record("b", "2")));
    confirmRecord(provider, record("a", "saved"), guess);
    expect(provider.state.data).toEqual({ a: "saved", b: "2", c: "" });
    await pending.fail();
    expect(provider.state.data).toEqual({ a: "saved", b: "", c: "" });
  });

  test("doesn't store the write's other layers along with a later record", async () => {
    const { provider, record, editing } = await notebook();
    const guess = recordUpdate(record("a", "1"));
    editing(guess, recordUpdate(record("b", "2")));
    confirmRecord(provider, record("a", "saved"), guess);
    confirmRecord(provider, record("c", "pushed"));
    expect(confirmedDataOf(provider)).toEqual({ a: "saved", b: "", c: "pushed" });
  });

  test("stores the record though the layer that it replaces has gone", async () => {
    const { provider, record, editing } = await notebook();
    const guess = recordUpdate(record("a", "1"));
    await editing(guess).fail();
    confirmRecord(provider, record("a", "saved"), guess);
    expect(confirmedDataOf(provider)).toEqual({ a: "saved", b: "", c: "" });
  });

  test("shows what a plugin changes in other records", async () => {
    const { provider, record, appending } = await notebook();
    appending("b", "1");
    const remove = addPlugin({ incoming: (_, data) => ({ ...data, c: "stamped" }) });
    confirmRecord(provider, record("a", "saved"));
    remove();
    expect(provider.state.data).toEqual({ a: "saved", b: "1", c: "stamped" });
  });
});
