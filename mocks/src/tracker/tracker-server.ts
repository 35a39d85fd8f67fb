import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { refuse } from "../rest/collection";
import type { Exchange, Reply } from "../server/exchange";
import { MockServer, type ServerOptions } from "../server/mock-server";
import { ChangeStream } from "./change-stream";
import { CALM, type Conditions, faultIn } from "./conditions";
import { type AppliedEdit, type IssueChanges, IssueStore } from "./issue-store";
import { type Issue, sampleTeams, sampleUsers, type TrackerUser } from "./sample-issues";
import { download, uploadedFile } from "./uploads";
import { checkComment, checkEdit, checkFile, checkNewIssue, NEW_ISSUE } from "./validation";

/** Options of `startTrackerServer`. */
export interface TrackerServerOptions extends ServerOptions {
  /** How many issues there are. Default: 10,000. */
  issues?: number;
}

type Answer = Reply | void | Promise<Reply | void>;

const noSuchIssue = (): Reply => refuse(404, "There is no such issue.");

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
  /** The attachments, by id. */
  #files = new Map<string, File>();
  #lastCommentId = 0;
  #changes = new ChangeStream(() => this.#lag());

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
    this.define("DELETE /sessions", () => {
      this.expireTokens();
      return { status: 204 };
    });
    this.#api("POST /api/login", ({ request }) => {
      const { name } = Object(request.body) as { name?: unknown };
      const user = this.users.find((each) => each.name === name);
      if (!user) return refuse(401, "Nobody has that name.");
      const token = randomUUID();
      this.#tokens.set(token, user.id);
      return { json: { token, user } };
    });
    this.#private("GET /api/teams", () => ({
      json: sampleTeams().map(({ memberIds, ...team }) => ({
        ...team,
        members: memberIds.map((id) => this.users[id - 1]),
      })),
    }));
    this.#private("GET /api/users", ({ request }) => {
      const ids = request.query.getAll("ids").flatMap((each) => each.split(","));
      return { json: ids.map((id) => this.users[Number(id) - 1] ?? null) };
    });
    this.#private("GET /api/issues", ({ request }, user) => this.#store.page(request.query, user));
    this.#private("POST /api/issues", (exchange, userId) => this.#create(exchange, userId));
    this.#ofIssue("GET /api/issues/:id", (_, userId, id) => ({ json: this.issue(id, userId) }));
    this.#ofIssue("PATCH /api/issues/:id", (...args) => this.#patch(...args));
    this.#ofIssue("DELETE /api/issues/:id", (exchange, _, id) =>
      this.#write(exchange, () => {
        this.delete(id);
        return { status: 204 };
      }),
    );
    this.#ofIssue("POST /api/issues/:id/comments", (...args) => this.#comment(...args));
    this.#ofIssue("POST /api/issues/:id/attachments", (...args) => this.#attach(...args));
    this.#api("GET /api/attachments/:id", ({ params }) => {
      const file = this.#files.get(params.id!);
      return file ? download(file) : refuse(404, "There is no such attachment.");
    });
    this.#private("GET /api/changes", ({ response }, user) => this.#changes.add(response, user));
  }

  /** An issue as it is now, with this user's star. */
  issue(id: number, userId = 0): ReturnType<IssueStore["view"]> {
    return this.#store.view(id, userId);
  }

  /** How many browsers are listening for changes. */
  get listeners(): number {
    return this.#changes.size;
  }

  setConditions(changes: Partial<Conditions>): void {
    this.#conditions = { ...this.#conditions, ...changes };
    if (!this.#conditions.reachable) this.#changes.cut();
  }

  /** Applies an edit with no request and no checks, and tells those who may see it. */
  edit(edit: AppliedEdit): void {
    this.#store.apply(edit);
    this.applied.push(edit);
    this.#changes.send((userId) => {
      const fields = Object.keys(edit.changes).filter(
        (field) => field !== "starred" || userId === edit.userId,
      );
      return fields.length > 0 && { type: "edited", issue: this.issue(edit.id, userId), fields };
    });
  }

  /** Deletes an issue and its files with no request, and tells everyone. */
  delete(id: number): void {
    for (const attachment of this.issue(id)!.attachments) this.#files.delete(attachment.id);
    this.#store.delete(id);
    this.#changes.send(() => ({ type: "deleted", id }));
  }

  /** Ends every session. Each browser learns of it with its next request. */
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
    this.#files.clear();
    this.#lastCommentId = 0;
    this.#changes.cut();
  }

  async #lag(): Promise<void> {
    if (this.#conditions.latency) await sleep(this.#conditions.latency, undefined, { ref: false });
  }

  /** A route that is subject to the conditions. It runs on arrival, and its answer is what waits. */
  #api(match: string, handler: (exchange: Exchange) => Answer): void {
    this.define(match, async (exchange) => {
      if (!this.#conditions.reachable) return void exchange.response.destroy();
      const reply = await handler(exchange);
      if (reply) await this.#lag();
      return reply;
    });
  }

  #private(match: string, handler: (exchange: Exchange, userId: number) => Answer): void {
    this.#api(match, (exchange) => {
      const token = exchange.request.headers.authorization?.replace(/^Bearer /i, "");
      const userId = this.#tokens.get(token ?? "");
      return userId ? handler(exchange, userId) : refuse(401, "Your session has ended.");
    });
  }

  /** A private route about one issue, which must exist. */
  #ofIssue(
    match: string,
    handler: (exchange: Exchange, userId: number, id: number) => Answer,
  ): void {
    this.#private(match, (exchange, userId) => {
      const id = Number(exchange.params.id);
      return this.issue(id) ? handler(exchange, userId, id) : noSuchIssue();
    });
  }

  /** Applies a valid write, unless the conditions make it fail. */
  #write({ response }: Exchange, apply: () => Reply): Reply | void {
    const failure = Math.random() < this.#conditions.failureRate && this.#conditions.failure;
    if (failure === "refused") return refuse(409, "The server refused it, as it was set to.");
    if (failure === "unavailable") return refuse(503, "The server is unavailable.");
    const reply = apply();
    return failure ? void response.destroy() : reply;
  }

  #create(exchange: Exchange, userId: number): Reply | void {
    const { body } = exchange.request;
    return (
      checkNewIssue(body) ??
      this.#write(exchange, () => {
        const id = this.#store.add({ ...NEW_ISSUE, ...(body as Issue) });
        this.#changes.send(() => ({ type: "created", id }));
        return { status: 201, json: this.issue(id, userId) };
      })
    );
  }

  #patch(exchange: Exchange, userId: number, id: number): Reply | void {
    const { headers, text, body } = exchange.request;
    const key = headers["idempotency-key"];
    const receipt = `${id} ${text}`;
    const earlier = key && this.#receipts.get(`${userId} ${key}`);
    if (earlier && earlier !== receipt) return refuse(422, "That key was used for another edit.");
    if (earlier) return { json: this.issue(id, userId) };
    return (
      checkEdit(this.issue(id)!, body) ??
      this.#write(exchange, () => {
        if (key) this.#receipts.set(`${userId} ${key}`, receipt);
        this.edit({ userId, id, changes: body as IssueChanges });
        return { json: this.issue(id, userId) };
      })
    );
  }

  #comment(exchange: Exchange, userId: number, id: number): Reply | void {
    const { body } = exchange.request;
    return (
      checkComment(body) ??
      this.#write(exchange, () => {
        const { text } = body as { text: string };
        const author = this.users[userId - 1]!;
        return this.#append(id, "comments", { id: ++this.#lastCommentId, author, text });
      })
    );
  }

  async #attach(exchange: Exchange, _userId: number, id: number): Promise<Reply | void> {
    const file = await uploadedFile(exchange.request);
    // The issue may have been deleted while the form was parsed.
    if (!this.issue(id)) return noSuchIssue();
    return (
      checkFile(file) ??
      this.#write(exchange, () => {
        const attachment = { id: randomUUID(), name: file!.name, size: file!.size };
        this.#files.set(attachment.id, file!);
        return this.#append(id, "attachments", attachment);
      })
    );
  }

  #append<Field extends "comments" | "attachments">(
    id: number,
    field: Field,
    item: Issue[Field][number],
  ): Reply {
    this.#store.set(id, { [field]: [...this.issue(id)![field], item] });
    this.#changes.send((userId) => ({
      type: "edited",
      issue: this.issue(id, userId),
      fields: [field],
    }));
    return { status: 201, json: item };
  }
}

/** Starts the tracker's API on loopback. */
export function startTrackerServer(options?: TrackerServerOptions): Promise<TrackerServer> {
  return new TrackerServer(options).listen();
}
