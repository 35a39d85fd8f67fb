// Stand-ins for what tabs share. They run on timers alone, so a test with fake timers decides the
// order of everything. test-e2e/live/live-tabs.test.ts uses the real ones, in Chromium.

/** As `navigator.locks`, with exclusive locks only. */
export function webLocks() {
  const lastInLine = new Map<string, Promise<unknown>>();
  const request = (name: string, { signal }: { signal: AbortSignal }, hold: () => unknown) =>
    new Promise((resolve, reject) => {
      const giveUp = () => reject(signal.reason);
      signal.addEventListener("abort", giveUp);
      const takeTurn = async () => {
        await new Promise((next) => setTimeout(next));
        signal.removeEventListener("abort", giveUp);
        if (!signal.aborted) resolve(await hold());
      };
      lastInLine.set(name, Promise.resolve(lastInLine.get(name)).then(takeTurn));
    });
  return { request };
}

/** A `BroadcastChannel` class, and those of its instances that are open. */
export function broadcasts() {
  const open = new Set<BroadcastChannel>();
  class BroadcastChannel {
    onmessage?: (event: { data: unknown }) => void;

    constructor(readonly name: string) {
      open.add(this);
    }

    postMessage(message: unknown): void {
      if (!open.has(this)) throw new DOMException("It is closed", "InvalidStateError");
      const data = structuredClone(message);
      for (const other of open) {
        if (other === this || other.name !== this.name) continue;
        setTimeout(() => open.has(other) && other.onmessage?.({ data }));
      }
    }

    close(): void {
      open.delete(this);
    }
  }
  return { BroadcastChannel, open };
}
