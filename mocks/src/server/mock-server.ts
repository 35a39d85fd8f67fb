import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import {
  allowCors,
  freeze,
  type Handler,
  record,
  type RecordedRequest,
  type Reply,
  send,
} from "./exchange";
import { Faults } from "./faults";
import { type Match, matchRequest } from "./match";
import { type RuleOptions, Rules } from "./rules";

/** Options of every mock server. */
export interface ServerOptions {
  /** By default, a free one. */
  port?: number;
  /** Milliseconds added to every reply. */
  latency?: number;
}

/** Replies that wait for the test. */
export interface Hold {
  /** The first request that was held. */
  arrived: Promise<RecordedRequest>;
  /** Sends the held replies and holds no more. */
  release(): void;
}

type RequestMatch = Match<RecordedRequest>;

/** An HTTP server on loopback that records requests and misbehaves on demand. */
export class MockServer {
  /** Every request so far, oldest first. CORS preflights are left out. */
  readonly requests: RecordedRequest[] = [];
  /** The underlying server, for `upgrade` listeners. */
  readonly http = createServer((incoming, response) => void this.#serve(incoming, response));
  /** Such as `http://127.0.0.1:41234`, once listening. */
  url = "";
  port: number;

  #latency: number;
  #builtIn = new Rules<Handler>();
  #routes = new Rules<Handler>();
  #delays = new Rules<number>();
  #holds = new Rules<(request: RecordedRequest) => Promise<void>>();
  #faults: Faults | undefined;
  #releases = new Set<() => void>();
  #watchers = new Set<() => void>();

  constructor({ port = 0, latency = 0 }: ServerOptions = {}) {
    this.port = port;
    this.#latency = latency;
    // An idle socket closed by the server can race with a client that is reusing it.
    this.http.keepAliveTimeout = 0;
  }

  /** Starts listening; after `close()`, on the same port again. */
  async listen(): Promise<this> {
    await once(this.http.listen(this.port, "127.0.0.1"), "listening");
    this.port = (this.http.address() as AddressInfo).port;
    this.url = `http://127.0.0.1:${this.port}`;
    return this;
  }

  /** Stops listening and drops every connection. */
  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.http.close(resolve));
    this.http.closeAllConnections();
    await closed;
  }

  /** Adds a route that is part of the service, and so survives `reset()`. */
  define(match: RequestMatch, handler: Handler): void {
    this.#builtIn.add(handler, { match });
  }

  /** Adds a test's route, which wins over earlier ones. Returns a function that removes it. */
  route(match: RequestMatch, handler: Handler, options?: { times?: number }): () => void {
    return this.#routes.add(handler, { ...options, match });
  }

  /** Answers with this status in place of the route. Returns a function that ends it. */
  fail(status: number, { match, times, ...reply }: RuleOptions & Reply = {}): () => void {
    const json = reply.body === undefined ? { message: `Told to answer ${status}` } : undefined;
    return this.#routes.add(() => ({ json, ...reply, status }), { match, times });
  }

  /** Delays replies. Returns a function that ends it. */
  slow(ms: number, options: RuleOptions = {}): () => void {
    return this.#delays.add(ms, options);
  }

  /** Drops, stalls, truncates or rate-limits a share of requests, in an order that `seed` decides. */
  misbehave({ rate, seed = 1 }: { rate: number; seed?: number }): Faults {
    return (this.#faults = new Faults(rate, seed));
  }

  /** Keeps replies back until released. The route runs on arrival; only its reply waits. */
  hold(match?: RequestMatch, options?: { times?: number }): Hold {
    let arrive: (request: RecordedRequest) => void;
    let open: () => void;
    const arrived = new Promise<RecordedRequest>((resolve) => (arrive = resolve));
    const opened = new Promise<void>((resolve) => (open = resolve));
    const remove = this.#holds.add((request) => (arrive(request), opened), { ...options, match });
    const release = (): void => {
      this.#releases.delete(release);
      remove();
      open();
    };
    this.#releases.add(release);
    return { arrived, release };
  }

  /** The requests so far that fit. */
  requestsTo(match?: RequestMatch): RecordedRequest[] {
    return this.requests.filter((request) => matchRequest(match, request));
  }

  /** Resolves with the `count`th request that fits, whether it has come already or is yet to. */
  received(match?: RequestMatch, count = 1): Promise<RecordedRequest> {
    return new Promise((resolve) => {
      const check = (): void => {
        const request = this.requestsTo(match)[count - 1];
        if (!request) return;
        this.#watchers.delete(check);
        resolve(request);
      };
      this.#watchers.add(check);
      check();
    });
  }

  /** Forgets the requests and whatever tests have set up, and sends held replies. */
  reset(): void {
    for (const release of this.#releases) release();
    this.#routes.clear();
    this.#delays.clear();
    this.#faults = undefined;
    this.#watchers.clear();
    this.requests.length = 0;
  }

  async #answer(request: RecordedRequest, response: ServerResponse): Promise<Reply | void> {
    const route = this.#routes.take(request) ?? this.#builtIn.take(request);
    const reply = route
      ? await route.value({ request, response, params: route.params })
      : { status: 404, json: { message: `No route for ${request.method} ${request.path}` } };
    return reply && freeze(reply);
  }

  async #serve(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    if (allowCors(incoming, response)) return;
    try {
      const request = await record(incoming, response);
      this.requests.push(request);
      for (const check of this.#watchers) check();
      const hold = this.#holds.take(request)?.value;
      const delay = this.#delays.take(request)?.value ?? this.#latency;
      const answer = (): Promise<Reply | void> => this.#answer(request, response);
      const frozen = await (this.#faults ? this.#faults.apply(response, answer) : answer());
      await hold?.(request);
      if (delay) await sleep(delay, undefined, { ref: false });
      if (frozen) send(response, frozen);
    } catch (error) {
      if (response.headersSent) response.destroy();
      else send(response, freeze({ status: 500, json: { message: String(error) } }));
    }
  }
}

/** Starts a server with no routes. */
export function startServer(options?: ServerOptions): Promise<MockServer> {
  return new MockServer(options).listen();
}
