import { createScope, origin } from "@headwater/core";

export function deferred<Value = void>() {
  let resolve!: (value: Value) => void;
  let reject!: (error: unknown) => void;
  const promise = new Promise<Value>((yes, no) => ([resolve, reject] = [yes, no]));
  return { promise, resolve, reject };
}

/** Lets every promise that is ready run. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

/** Tests stop the other clocks. */
const realTime = () => process.uptime() * 1000;

/** Waits for what a timer or another channel will bring about. */
export async function until(assertion: () => unknown): Promise<void> {
  const deadline = realTime() + 10_000;
  for (;;) {
    try {
      return void (await assertion());
    } catch (error) {
      if (realTime() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 2));
    }
  }
}

/** A storage with only the four required methods. `before` can delay or fail any call. */
export function testStorage(initial: Record<string, unknown> = {}) {
  const texts = new Map(Object.entries(initial) as [string, string][]);
  const storage = {
    texts,
    sets: [] as string[],
    before: (_method: string, _key?: string, _text?: string): unknown => undefined,
    async get(key: string) {
      const text = texts.get(key);
      await storage.before("get", key);
      return text;
    },
    async set(key: string, text: string) {
      storage.sets.push(key);
      await storage.before("set", key, text);
      texts.set(key, text);
    },
    async delete(key: string) {
      await storage.before("delete", key);
      texts.delete(key);
    },
    async keys() {
      await storage.before("keys");
      return [...texts.keys()];
    },
  };
  return storage;
}

let serial = 0;

/** A name that no other test has used. */
export const unique = (name: string) => `${name}-${++serial}`;

/** An origin that counts its requests. Change `answer` to change what it gives. */
export function counted(answer: (query) => unknown, options: Record<string, unknown> = {}) {
  const source = {
    answer,
    requests: 0,
    provider: origin(({ query }) => (source.requests++, source.answer(query)) as never, {
      id: unique("source"),
      ...options,
    }),
  };
  return source;
}

const realSetImmediate = setImmediate;

/** Gives a function that makes scopes, each standing for a page. They end with the test. */
export function pages() {
  const scopes: ReturnType<typeof createScope>[] = [];
  afterEach(async () => {
    for (const scope of scopes.splice(0)) scope.dispose();
    // A page that closes still reads its storage, and the stamps there must not reach the next test.
    await new Promise((resolve) => realSetImmediate(resolve));
    jest.restoreAllMocks();
  });
  return () => (scopes.push(createScope()), scopes.at(-1)!);
}

/**
 * Stops the clock, and gives a function that lets time pass, or puts the clock back. The timer stops
 * too: if it ran on, a tab would find the clock put back by however long the test had taken.
 * Its `step` sets the clock, either way, with no time passing.
 */
export function stoppedClock(now = Date.now()) {
  let timer = Math.ceil(performance.now());
  jest.spyOn(Date, "now").mockImplementation(() => now);
  jest.spyOn(performance, "now").mockImplementation(() => timer);
  const step = (ms: number) => void (now += ms);
  const advance = (ms: number) => {
    step(ms);
    timer += Math.max(ms, 0);
  };
  return Object.assign(advance, { step });
}

export const quotaError = () =>
  new DOMException("The quota has been exceeded.", "QuotaExceededError");

/** A storage's keys, less the two that record a logout. */
export const dataKeys = ({ texts }: { texts: Map<string, string> }) =>
  [...texts.keys()].filter((key) => !/^headwater\/logout\/|\/cleared$/.test(key));
