import { catchDependency, origin, select, Selector } from "@headwater/core";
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

test("cancelling what isn't loading changes nothing", async () => {
  const { provider, answer } = manual();
  provider.read();
  await answer(0, "data");
  const { state } = provider;
  provider.cancel();
  expect(provider.state).toBe(state);
  expect(provider.meta.stale).toBe(false);
});

test("a cancel aborts every run, keeps the last data and error, and is an event", async () => {
  const { provider, calls } = manual({
    abortable: true,
    cache: false,
    initialState: { data: 1, loaded: true, error: "old" },
  });
  const cancels = jest.fn();
  provider.on("readCancel", cancels);
  provider.read();
  provider.read();
  provider.cancel();
  expect(calls.map((call) => call.signal.reason)).toMatchObject([ABORT, ABORT]);
  expect(provider.state).toEqual({ data: 1, loaded: true, loading: false, error: "old" });
  expect(cancels).toHaveBeenCalledTimes(1);
});

test("a cancelled run's late failure is ignored", async () => {
  const { provider, calls } = manual();
  provider.read();
  provider.cancel();
  provider.read();
  calls[0].reject(new Error("late"));
  await flush();
  expect(provider.state).toMatchObject({ loading: true, error: null });
});

test("a run that is cancelled before it starts fetches nothing", async () => {
  const { provider, calls, answer } = manual();
  shown(provider);
  await answer(0, "data");
  provider.cleanCache();
  provider.cancel();
  await flush();
  expect(calls).toHaveLength(1);
});

test("an abort handler finds the cancel complete, and may read again", () => {
  const { provider, calls } = manual({ abortable: true });
  provider.read();
  calls[0].signal.addEventListener("abort", () => provider.read());
  provider.cancel();
  expect([calls.length, provider.state.loading]).toEqual([2, true]);
});

test("a signal that is first taken after the cancel is aborted", () => {
  let args;
  const provider = origin((given) => new Promise(() => (args = given)));
  provider.read();
  provider.cancel();
  expect(args.signal.reason).toMatchObject({ ...ABORT, message: "Cancelled" });
});

test("cancelling a selector aborts, a task later, the sources that only it wanted", async () => {
  const [own, held] = [manual({ abortable: true }), manual({ abortable: true })];
  const selector = new Selector([own.provider, held.provider]);
  selector.read();
  held.provider.read();
  selector.cancel();
  expect(own.calls[0].signal.aborted).toBe(false);
  await aTaskLater();
  expect([own, held].map(({ calls }) => calls[0].signal.aborted)).toEqual([true, false]);
});

test("a cancelled selector starts no further dependency", async () => {
  const [first, second] = [manual(), manual()];
  const selector = new Selector(first.provider, second.provider);
  selector.read();
  selector.cancel();
  await first.answer(0, "data");
  expect(second.calls).toEqual([]);
});

test("a source goes on for a selector's read() caller when its own subscriber leaves", async () => {
  const { provider, calls } = manual({ abortable: true });
  new Selector(new Selector(provider)).read();
  shown(provider).stop();
  await aTaskLater();
  expect(calls[0].signal.aborted).toBe(false);
});

test("a read() caller of the newer run keeps the older from being abandoned", async () => {
  const { provider, calls } = manual({ abortable: true });
  const seen = shown(provider);
  provider.cleanCache();
  provider.read();
  seen.stop();
  await aTaskLater();
  expect(calls.map((call) => call.signal.aborted)).toEqual([false, false]);
});

test("runs that nobody wants are aborted if any of them took its signal", async () => {
  const signals = [];
  const provider = origin((args) => new Promise(() => signals.length || signals.push(args.signal)));
  const seen = shown(provider);
  provider.cleanCache();
  await flush();
  seen.stop();
  await aTaskLater();
  expect(signals[0].aborted).toBe(true);
});

test("a run that ends before it is abandoned is cached, with nothing reported", async () => {
  const error = jest.spyOn(console, "error").mockImplementation(() => {});
  const { provider, answer } = manual({ abortable: true });
  shown(provider).stop();
  await answer(0, "data");
  await aTaskLater();
  expect(provider.meta.stale).toBe(false);
  expect(error).not.toHaveBeenCalled();
});

test("leaving a provider that isn't loading starts no timer", async () => {
  const { provider, answer } = manual();
  const seen = shown(provider);
  await answer(0, "data");
  seen.stop();
  expect(jest.getTimerCount()).toBe(0);
});

test("a readStart listener may cancel the run, and nothing is fetched", async () => {
  const { provider, calls } = manual();
  provider.once("readStart", () => provider.cancel());
  await expect(provider.read()).rejects.toMatchObject(ABORT);
  expect(calls).toEqual([]);
});

test("such a cancel reaches the selector that started the run, and no other", async () => {
  const { provider, answer } = manual();
  const other = manual();
  const [starter, passed] = [new Selector(provider), new Selector(provider, other.provider)];
  provider.config({ cache: false });
  passed.read();
  await answer(0, "data");
  provider.once("readStart", () => provider.cancel());
  starter.read();
  await flush();
  expect(starter.state).toMatchObject({ loading: false, error: null });
  expect(passed.state.loading).toBe(true);
});

test("a read() counts as a caller's after a subscriber was served from the cache", async () => {
  const { provider, calls } = manual({ abortable: true });
  provider.setData("data");
  shown(provider).stop();
  provider.cleanCache();
  provider.read();
  shown(provider).stop();
  await aTaskLater();
  expect(calls[0].signal.aborted).toBe(false);
});

test("a source is abandoned though a selector that was cancelled had waited on it", async () => {
  const { provider, calls } = manual({ abortable: true });
  const selector = new Selector(provider);
  shown(selector);
  selector.cancel();
  await aTaskLater();
  expect(calls[0].signal.aborted).toBe(true);
});

test("a source that cancels another provider as it starts leaves its own selector running", async () => {
  const other = manual().provider;
  other.read();
  const selector = new Selector(origin(() => (other.cancel(), "data")));
  expect(await selector.read()).toBe("data");
  expect(other.state.loading).toBe(false);
});
