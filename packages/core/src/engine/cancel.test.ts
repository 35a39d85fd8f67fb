import { catchDependency, select, Selector } from "@headwater/core";
import { flush, isolateTests, manual, shown } from "../../test/support/manual";

isolateTests();
beforeEach(() => jest.useFakeTimers());

const aTaskLater = () => jest.advanceTimersByTimeAsync(1);
const ABORT = { name: "AbortError" };

test("cancel rejects the callers, and leaves no error in the state", async () => {
  const { provider, calls, answer } = manual({ abortable: true });
  const read = provider.read();
  provider.cancel();
  await expect(read).rejects.toMatchObject(ABORT);
  await answer(0, "late");
  expect(calls[0].signal.aborted).toBe(true);
  expect(provider.state).toEqual({ loading: false, loaded: false, error: null, data: undefined });
  provider.read();
  expect(calls).toHaveLength(2);
});

test("a selector that waits on a cancelled run is cancelled, not failed, and still follows", async () => {
  const { provider, answer } = manual();
  const selector = new Selector(catchDependency(provider, () => "fallback"));
  shown(selector);
  provider.cancel();
  await flush();
  expect(selector.state).toMatchObject({ loading: false, error: null, data: undefined });
  provider.cleanCache();
  await answer(1, "data");
  expect(selector.state.data).toBe("data");
});

test("a run goes on for a read() caller when its subscriber leaves", async () => {
  const { provider, calls } = manual({ abortable: true });
  const seen = shown(provider);
  provider.read();
  seen.stop();
  await aTaskLater();
  expect(calls[0].signal.aborted).toBe(false);
});

test("with no one left, a run is aborted one task later", async () => {
  const { provider, calls } = manual({ abortable: true });
  shown(provider).stop();
  await flush();
  expect(calls[0].signal.aborted).toBe(false);
  await aTaskLater();
  expect(calls[0].signal.aborted).toBe(true);
  expect(provider.state.loading).toBe(false);
});

test("a remount keeps the run", async () => {
  const { provider, calls } = manual({ abortable: true });
  shown(provider).stop();
  shown(provider);
  await aTaskLater();
  expect(calls.map((call) => call.signal.aborted)).toEqual([false]);
});

test("a run that never took its signal is left to fill the cache, through a selector too", async () => {
  const { provider, answer } = manual();
  const selector = new Selector(provider);
  shown(selector).stop();
  await aTaskLater();
  await answer(0, "data");
  expect(selector.meta.stale).toBe(false);
});

test("leaving a selector aborts only the sources that nobody else wants", async () => {
  const [own, common] = [manual({ abortable: true }), manual({ abortable: true })];
  const inner = new Selector([own.provider, common.provider]);
  const other = shown(select(({ get }) => get(common.provider)));
  shown(select(({ get }) => get(inner))).stop();
  await aTaskLater();
  await aTaskLater();
  expect([own, common].map(({ calls }) => calls[0].signal.aborted)).toEqual([true, false]);
  await common.answer(0, "data");
  expect(other).toEqual([undefined, "data"]);
});

test("a select's own signal aborts when it is cancelled", () => {
  let signal;
  const selector = select((args) => new Promise(() => (signal = args.signal)));
  selector.read();
  selector.cancel();
  expect(signal.aborted).toBe(true);
});
