// Stand-ins for what a browser gives its tabs. They run on fake timers, so a test decides the order
// of everything. test-e2e/persist uses the real ones, in Chromium.

/** As `navigator.locks`, with exclusive locks only. `held` has the names that are taken. */
function webLocks() {
  const held = new Map<string, Promise<unknown>>();
  async function request(name, { signal, ifAvailable }, callback) {
    let onAbort;
    const aborted = new Promise((resolve) => (onAbort = resolve));
    signal?.addEventListener("abort", onAbort);
    await new Promise((resolve) => setTimeout(resolve));
    if (ifAvailable && held.has(name)) return callback(null);
    while (held.has(name) && !signal?.aborted) await Promise.race([held.get(name), aborted]);
    signal?.removeEventListener("abort", onAbort);
    signal?.throwIfAborted();
    const holding = Promise.resolve(callback({ name })).finally(() => held.delete(name));
    held.set(name, holding);
    return holding;
  }
  return { request, held };
}

function broadcastClass(posted: unknown[]) {
  const open = new Set<BroadcastChannel>();
  class BroadcastChannel {
    onmessage?: (event: { data: unknown }) => void;

    constructor(readonly name: string) {
      open.add(this);
    }

    postMessage(data: unknown): void {
      posted.push(data);
      for (const other of open) {
        if (other === this || other.name !== this.name) continue;
        setTimeout(() => open.has(other) && other.onmessage?.({ data }), 1);
      }
    }

    close(): void {
      open.delete(this);
    }
  }
  return BroadcastChannel;
}

/** Gives each test of the file fake timers, Web Locks, `BroadcastChannel` and a page's events. */
export function timedBrowser() {
  const browser = {
    locks: webLocks(),
    /** What every channel has posted. */
    posted: [] as unknown[],
    page: new EventTarget(),
    wait: (ms = 20) => jest.advanceTimersByTimeAsync(ms),
  };
  let before: [string, PropertyDescriptor | undefined][];
  let days = 0;

  beforeEach(() => {
    // Stamps never go back, so each test begins long after the last one ended.
    const now = Date.UTC(2030, 0, (days += 100));
    jest.useFakeTimers({ now, doNotFake: ["queueMicrotask", "nextTick", "setImmediate"] });
    const { locks, posted, page } = Object.assign(browser, {
      locks: webLocks(),
      posted: [],
      page: new EventTarget(),
    });
    const globals = {
      navigator: { locks },
      BroadcastChannel: broadcastClass(posted),
      addEventListener: page.addEventListener.bind(page),
      removeEventListener: page.removeEventListener.bind(page),
    };
    before = Object.entries(globals).map(([name, value]) => {
      const descriptor = Object.getOwnPropertyDescriptor(globalThis, name);
      Object.defineProperty(globalThis, name, { value, configurable: true });
      return [name, descriptor];
    });
  });

  afterEach(() => {
    jest.useRealTimers();
    for (const [name, descriptor] of before) {
      if (descriptor) Object.defineProperty(globalThis, name, descriptor);
      else Reflect.deleteProperty(globalThis, name);
    }
  });
  return browser;
}
