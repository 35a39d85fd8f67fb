import type { ServerResponse } from "node:http";

/** A browser that is listening for changes. */
interface Listener {
  userId: number;
  response: ServerResponse;
  /** Its last event has been written. The next waits for that, whatever the latency is by then. */
  written: Promise<unknown>;
}

const HEARTBEAT = 15_000;

/** Server-sent events for every listening browser, each delayed by `lag`. */
export class ChangeStream {
  readonly #listeners = new Set<Listener>();
  readonly #lag: () => Promise<void>;

  constructor(lag: () => Promise<void>) {
    this.#lag = lag;
  }

  get size(): number {
    return this.#listeners.size;
  }

  add(response: ServerResponse, userId: number): void {
    if (response.destroyed) return;
    const listener = { userId, response, written: Promise.resolve() };
    const heartbeat = setInterval(() => response.write(":\n\n"), HEARTBEAT).unref();
    this.#listeners.add(listener);
    response.once("close", () => {
      clearInterval(heartbeat);
      this.#listeners.delete(listener);
    });
    response.writeHead(200, { "content-type": "text/event-stream" }).write(":\n\n");
  }

  /** Sends each user the event that is for them, if there is one. */
  send(eventFor: (userId: number) => object | false): void {
    for (const listener of this.#listeners) {
      const event = eventFor(listener.userId);
      if (!event) continue;
      const data = JSON.stringify(event);
      listener.written = Promise.all([listener.written, this.#lag()]).then(() =>
        listener.response.write(`data: ${data}\n\n`),
      );
    }
  }

  /** Drops every connection. */
  cut(): void {
    for (const { response } of this.#listeners) response.destroy();
  }
}
