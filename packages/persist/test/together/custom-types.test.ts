import { addSerializer } from "@headwater/core";
import { outbox, persist, syncTabs } from "@headwater/persist";
import { createState } from "@headwater/state";
import { readFileSync } from "node:fs";
import { counted, dataKeys, pages, testStorage, unique, until } from "../support";

class Money {
  constructor(readonly text) {}
}

const newPage = pages();
let remove, errors, storage;
const add = (decode = (text) => new Money(text)) =>
  (remove = addSerializer("Money", {
    test: (value) => value instanceof Money,
    encode: (money) => money.text,
    decode,
  }));
const onError = (error) => errors.push(error.code);

beforeEach(() => {
  [errors, storage] = [[], testStorage()];
  add();
});
afterEach(() => remove());

async function open(options = {}) {
  const scope = newPage();
  const saved = persist({ storage, scope, onError, ...options });
  await saved.ready;
  return { get: scope.get, saved, scope };
}

/** The two ways in which a page can fail to read a value, by the code that it then reports. */
const faults = [
  ["UNKNOWN_SERIALIZER", () => remove()],
  ["DECODE_FAILED", () => (remove(), add(() => JSON.parse("{")))],
];
const mend = () => (remove(), add());

describe.each(faults)("after a page that met %s,", (code, spoil) => {
  test("the saved cache is whole", async () => {
    const price = counted(() => "5", { parse: (text) => new Money(text) });
    const first = await open();
    await first.get(price.provider).read();
    await first.saved.stop();
    spoil();
    await (await open()).saved.stop();
    expect(new Set(errors)).toEqual(new Set([code]));
    mend();
    expect(await (await open()).get(price.provider).read()).toStrictEqual(new Money("5"));
    expect(price.requests).toBe(1);
  });

  test("saved state is whole, and has that page's own change too", async () => {
    const cart = createState({ id: unique("cart"), initial: { total: null, note: "" } });
    const first = await open();
    first.get(cart).at("total").set(new Money("5"));
    await first.saved.stop();
    spoil();
    const second = await open();
    second.get(cart).at("note").set("gift");
    await second.saved.stop();
    expect(new Set(errors)).toEqual(new Set([code]));
    mend();
    expect((await open()).get(cart).get()).toStrictEqual({ total: new Money("5"), note: "gift" });
  });

  test("the outbox's fixture of format 2 is sent, ahead of a later entry", async () => {
    const fixture = JSON.parse(readFileSync(`${__dirname}/../fixtures/outbox-v2.json`, "utf8"));
    storage = testStorage(fixture);
    spoil();
    const paid = [];
    const handlers = { pay: { action: (amount) => void paid.push(amount) } };
    const send = outbox({
      name: "payments",
      owner: () => "ann",
      storage,
      scope: newPage(),
      onError,
      handlers,
    });
    await send.pay("later");
    await send.refresh();
    expect([errors, paid]).toEqual([[code], []]);
    expect(Object.fromEntries(storage.texts)).toMatchObject(fixture);
    mend();
    await send.refresh();
    await until(() => expect(paid).toStrictEqual([new Money("12.50"), "later"]));
  });
});

test("a logout deletes what its page couldn't read", async () => {
  const cart = createState({ id: unique("cart"), initial: { total: null } });
  const first = await open();
  first.get(cart).at("total").set(new Money("5"));
  await first.get(counted(() => new Money("6")).provider).read();
  await first.saved.stop();
  remove();
  const second = await open();
  second.scope.reset();
  await second.saved.stop();
  expect(dataKeys(storage)).toEqual([]);
});

test("only an outbox entry that holds a custom value is of format 2", async () => {
  const handlers = { pay: { action: () => new Promise(() => {}) } };
  const send = outbox({ name: unique("payments"), storage, scope: newPage(), handlers });
  await send.pay(new Money("1"));
  await send.pay("plain");
  const heads = [...storage.texts.values()].map((text) => text.split("\n")[0]);
  expect(heads).toEqual(['{"format":2}', '{"format":1}']);
});

test("a value reaches another tab, and a tab that can't decode one says so", async () => {
  const [channel, { provider }] = [unique("tabs"), counted(() => null)];
  const [here, there] = [newPage(), newPage()].map((scope) => {
    syncTabs({ channel, scope, onError });
    return scope.get(provider);
  });
  here.setData(new Money("1"));
  await until(() => expect(there.state.data).toStrictEqual(new Money("1")));
  remove();
  add(() => JSON.parse("{"));
  here.setData(new Money("2"));
  await until(() => expect(errors).toEqual(["DECODE_FAILED"]));
});
