// What becomes of a selector's attempt once a clean has overtaken it.
import { select, Selector } from "@headwater/core";
import { deferred, flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

const all = (_query, ...results) => results;

test("one that has left a dependency out isn't shown after a second clean", async () => {
  const [source, extra] = [served("source").provider, served("extra").provider];
  const [slow, gate] = [manual(), deferred()];
  const seen = shown(new Selector(source, [slow.provider, gate.promise.then(() => extra)], all));
  await flush();
  source.cleanCache();
  gate.resolve();
  await flush();
  source.cleanCache();
  await slow.answer(0, "slow");
  expect(seen).toEqual([undefined, ["source", ["slow", "extra"]]]);
});

test("a select no longer follows a source that only that attempt asked for", async () => {
  const [before, after] = [served("before").provider, served("after").provider];
  await Promise.all([before.read(), after.read()]);
  let wanted = before;
  const selector = select(({ get }) => get(wanted));
  const read = selector.read();
  wanted = after;
  before.cleanCache();
  expect(await read).toBe("after");
  before.cleanCache();
  expect(selector.meta.stale).toBe(false);
});

test("old data isn't shown beside a newer result that two reads of a selector shared", async () => {
  const source = served("old").provider;
  const [gate, slow] = [manual(), manual()];
  const inner = new Selector(gate.provider, source);
  const seen = shown(new Selector(source, slow.provider, inner, all));
  await flush();
  void inner.read();
  inner.cleanCache();
  void inner.read();
  // After two changes, the attempt that has taken the old data is left to finish.
  source.setData("newer");
  source.setData("newest");
  await gate.answer(0, "open");
  await slow.answer(0, "slow");
  expect(seen).toEqual([undefined, ["newest", "slow", "newest"]]);
});

describe("a subscribed select whose own work is slower than the typing", () => {
  /** The first change drops the first attempt. From the second on, one older attempt goes on. */
  async function typed(...terms) {
    const term = served().provider;
    term.setData("");
    const attempts = {};
    const search = select(async ({ get, signal }) => {
      const text = await get(term);
      attempts[text] = { ...deferred(), signal };
      return attempts[text].promise;
    });
    const seen = shown(search);
    await flush();
    for (const text of terms) {
      term.setData(text);
      await flush();
    }
    const finish = (text) => (attempts[text].resolve(`found ${text}`), flush());
    const running = () => Object.keys(attempts).filter((text) => !attempts[text].signal.aborted);
    return { search, seen, finish, running };
  }

  test("aborts the attempts between the oldest and the newest", async () => {
    const { running } = await typed("e", "em", "emm", "emma");
    expect(running()).toEqual(["e", "emma"]);
  });

  test("shows the oldest one's result, and then the newest one's", async () => {
    const { search, seen, finish } = await typed("e", "em");
    await finish("e");
    await finish("em");
    expect(seen).toEqual([undefined, "found e", "found em"]);
    expect(search.state.loading).toBe(false);
  });

  test("aborts the oldest when the newest ends first", async () => {
    const { seen, finish, running } = await typed("e", "em");
    await finish("em");
    expect(running()).not.toContain("e");
    await finish("e");
    expect(seen).toEqual([undefined, "found em"]);
  });
});
