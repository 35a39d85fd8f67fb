import { origin, providers } from "@headwater/core";
import { setImmediate } from "node:timers";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** Lets every chain of promises run, whether or not timers are faked. */
export async function flush() {
  for (let hop = 0; hop < 200; hop++) await undefined;
}

const { setTimeout: realTimeout } = globalThis;

/** Waits for a real task, whether or not timers are faked. */
export const nextTask = () => new Promise((resolve) => realTimeout(resolve, 1));

export function deferred() {
  const handle = {};
  handle.promise = new Promise((resolve, reject) => Object.assign(handle, { resolve, reject }));
  return handle;
}

/** An origin whose reads the test settles. With `abortable`, each takes its signal. */
export function manual({ abortable, ...options } = {}) {
  const calls = [];
  const provider = origin((args) => {
    const call = { ...deferred(), query: args.query, context: args.context };
    if (abortable) call.signal = args.signal;
    calls.push(call);
    return call.promise;
  }, options);
  async function answer(at, data) {
    await flush();
    calls.at(at).resolve(data);
    await flush();
  }
  return { provider, calls, answer };
}

/** An origin that answers at once with what `server.data` holds, and counts its reads. */
export function served(data, options) {
  const server = { data, reads: 0 };
  server.provider = origin(({ query }) => {
    server.reads++;
    return structuredClone(typeof server.data === "function" ? server.data(query) : server.data);
  }, options);
  return server;
}

/** Subscribes, and returns each distinct `data` shown. */
export function shown(provider) {
  const seen = [];
  const stop = provider.subscribe(({ data }) => {
    if (!seen.length || seen.at(-1) !== data) seen.push(data);
  });
  return Object.defineProperty(seen, "stop", { value: stop });
}

export function isolateTests() {
  afterEach(() => {
    jest.useRealTimers();
    jest.restoreAllMocks();
    providers.clear();
  });
}

let gc;

/** Runs one full garbage collection, after this task has let go of its weak references. */
export async function collectOnce() {
  setFlagsFromString("--expose-gc");
  gc ??= runInNewContext("gc");
  await new Promise((resolve) => setImmediate(resolve));
  gc();
}

/** Lets sweeps and finalizers run between collections, since each may free more for the next. */
export async function collect(rounds = 5) {
  for (let round = 0; round < rounds; round++) {
    await nextTask();
    await collectOnce();
  }
  await nextTask();
}
