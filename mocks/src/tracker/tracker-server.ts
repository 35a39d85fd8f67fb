import { randomUUID } from "node:crypto";
import type { ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { refuse } from "../rest/collection";
import type { Exchange, Reply } from "../server/exchange";
import { MockServer, type ServerOptions } from "../server/mock-server";
import { CALM, type Conditions, faultIn } from "./conditions";
import { type AppliedEdit, type IssueChanges, IssueStore } from "./issue-store";
import { sampleUsers, type TrackerUser } from "./sample-issues";

/** Options of `startTrackerServer`. */
export interface TrackerServerOptions extends ServerOptions {
  /** How many issues there are. Default: 10,000. */
  issues?: number;
}

/** A browser that is listening for changes. */
interface Listener {
  userId: number;
  response: ServerResponse;
  /** Its last event has been written. The next waits for that, whatever the latency is by then. */
  written: Promise<unknown>;
}

const HEARTBEAT = 15_000;

/** The API of an issue tracker, under `/api`, with logins, live changes and idempotency keys. */
export class TrackerServer extends MockServer {
  readonly users: TrackerUser[] = sampleUsers();
  /** Every edit that has taken effect, oldest first. */
  readonly applied: AppliedEdit[] = [];

  #options: TrackerServerOptions;
  #conditions!: Conditions;
  #store!: IssueStore;
  #tokens = new Map<string, number>();
  /** By user and idempotency key: the request that was applied. */
  #receipts = new Map<string, string>();
  #listeners = new Set<Listener>();

  constructor(options: TrackerServerOptions = {}) {
    super({ port: options.port });
    this.#options = options;
    this.reset();

    this.define("GET /conditions", () => ({ json: this.#conditions }));
    this.define("PATCH /conditions", ({ request }) => {
      const fault = faultIn(request.body);
      if (fault) return refuse(400, fault);
      this.setConditions(request.body as Conditions);
      return { json: this.#conditions };
    });
    this.#api("POST /api/login", ({ request }) => {
      const { name } = Object(request.body) as { name?: unknown };
      const user = this.users.find((each) => each.name === name);
      if (!user) return refuse(401, "Nobody has that name.");
      const token = randomUUID();
      this.#tokens.set(token, user.id);
      return { json: { token, user } };
    });
    this.#private("GET /api/teams", () => ({ json: this.#store.teams }));
    this.#private("GET /api/users", ({ request }) => {
      const ids = request.query.get("ids")?.split(",") ?? [];
      return { json: ids.map((id) => this.users[Number(id) - 1] ?? null) };
    });
    this.#private("GET /api/issues", ({ request }, user) => this.#store.page(request.query, user));
    this.#private("GET /api/issues/:id", ({ params }, userId) => {
      const json = this.issue(Number(params.id), userId);
      return json ? { json } : refuse(404, "There is no such issue.");
    });
    this.#private("PATCH /api/issues/:id", (exchange, userId) => this.#patch(exchange, userId));
    this.#private("GET /api/changes", ({ response }, userId) => this.#listen(response, userId));
  }

  /** An issue as it is now, with this user's star. */
  issue(id: number, userId = 0): ReturnType<IssueStore["view"]> {
    return this.#store.view(id, userId);
  }

  /** How many browsers are listening for changes. */
  get listeners(): number {
    return this.#listeners.size;
  }

  setConditions(changes: Partial<Conditions>): void {
    this.#conditions = { ...this.#conditions, ...changes };
    if (!this.#conditions.reachable) this.#listeners.forEach(({ response }) => response.destroy());
  }

  /** Applies an edit with no request and no checks, and tells those who may see it. */
  edit(edit: AppliedEdit): void {
    this.#store.apply(edit);
    this.applied.push(edit);
    for (const listener of this.#listeners) {
      const { userId, response, written } = listener;
      const fields = Object.keys(edit.changes).filter(
        (field) => field !== "starred" || userId === edit.userId,
      );
      if (!fields.length) continue;
      const data = JSON.stringify({ issue: this.issue(edit.id, userId), fields });
      listener.written = Promise.all([written, this.#lag()]).then(() =>
        response.write(`data: ${data}\n\n`),
      );
    }
  }

  /** Ends every session. */
  expireTokens(): void {
    this.#tokens.clear();
  }

  /** Also restores the issues and the conditions, and logs everyone out. */
  override reset(): void {
    super.reset();
    this.#conditions = { ...CALM, latency: this.#options.latency ?? 0 };
    this.#store = new IssueStore(this.#options.issues ?? 10_000);
    this.applied.length = 0;
    this.#tokens.clear();
    this.#receipts.clear();
    this.#listeners.forEach(({ response }) => response.destroy());
  }

  async #lag(): Promise<void> {
    if (this.#conditions.latency) await sleep(this.#conditions.latency, undefined, { ref: false });
  }

  /** A route that is subject to the conditions. It runs on arrival, and its answer is what waits. */
  #api(match: string, handler: (exchange: Exchange) => Reply | void): void {
    this.define(match, async (exchange) => {
      if (!this.#conditions.reachable) return void exchange.response.destroy();
      const reply = handler(exchange);
      if (reply) await this.#lag();
      return reply;
    });
  }

  #private(match: string, handler: (exchange: Exchange, userId: number) => Reply | void): void {
    this.#api(match, (exchange) => {
      const token = exchange.request.headers.authorization?.replace(/^Bearer /i, "");
      const userId = this.#tokens.get(token ?? "");
      return userId ? handler(exchange, userId) : refuse(401, "Your session has ended.");
    });
  }

  #patch({ request, params, response }: Exchange, userId: number): Reply | void {
    const id = Number(params.id);
    if (!this.issue(id)) return refuse(404, "There is no such issue.");
    const key = request.headers["idempotency-key"];
    const receipt = `${id} ${request.text}`;
    const earlier = key && this.#receipts.get(`${userId} ${key}`);
    if (earlier && earlier !== receipt) return refuse(422, "That key was used for another edit.");
    if (earlier) return { json: this.issue(id, userId) };

    const objection = this.#store.objection(id, request.body);
    if (objection) return refuse(422, objection);
    const failure = Math.random() < this.#conditions.failureRate && this.#conditions.failure;
    if (failure === "refused") return refuse(409, "The server refused it, as it was set to.");
    if (failure === "unavailable") return refuse(503, "The server is unavailable.");

    if (key) this.#receipts.set(`${userId} ${key}`, receipt);
    this.edit({ userId, id, changes: request.body as IssueChanges });
    return failure ? void response.destroy() : { json: this.issue(id, userId) };
  }

  #listen(response: ServerResponse, userId: number): void {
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
}

/** Starts the tracker's API on loopback. */
export function startTrackerServer(options?: TrackerServerOptions): Promise<TrackerServer> {
  return new TrackerServer(options).listen();
}
