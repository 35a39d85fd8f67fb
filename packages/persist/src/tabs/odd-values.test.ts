import { createState } from "@headwater/state";
import { unique } from "../../test/support";
import { browsers } from "../../test/tabs";
import { timedBrowser } from "../../test/timed-browser";

const newBrowser = browsers();
const browser = timedBrowser();

describe.each([
  ["NaN", () => NaN],
  ["minus zero", () => -0],
  ["undefined", () => undefined],
  ["a list with NaN", () => [NaN, { amount: NaN }]],
  ["a Map with NaN", () => new Map([["amount", NaN]])],
  ["a Set with NaN", () => new Set([NaN])],
  ["an invalid date", () => new Date(NaN)],
])("two tabs whose store holds %s", (_, make) => {
  test.each([false, true])("agree, and then fall silent (saved: %s)", async (saves) => {
    const form = createState({ id: unique("form"), initial: { amount: 1, note: "" } });
    const { open, storage } = newBrowser();
    const tabs = [await open({ saves, syncs: true }), await open({ saves, syncs: true })];
    const [first, second] = tabs.map(({ get }) => get(form));
    await browser.wait();
    first.at("amount").set(make());
    await browser.wait();
    first.at("note").set("typed");
    await browser.wait(1000);
    const work = () => [browser.posted.length, storage.sets.length];
    const settled = work();
    await browser.wait(1000);
    expect(work()).toEqual(settled);
    const { amount, note } = second.get();
    const plain = (value) => (value instanceof Date ? value.getTime() : value);
    expect([plain(amount), note]).toEqual([plain(make()), "typed"]);
  });
});
