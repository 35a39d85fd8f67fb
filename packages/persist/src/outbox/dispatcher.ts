import {
  addPlugin,
  defaultScope,
  deserialize,
  HeadwaterError,
  type ScopeHandle,
  serialize,
  together,
} from "@headwater/core";
import { backoff, later, onAppState } from "@headwater/core/addon";
import { type Channel, openChannel } from "../common/channel";
import { onPageEvents } from "../common/page-events";
import { type OnError, reporter } from "../common/reporter";
import { keyPart, storageFailure } from "../storage/text-storage";
import { Listing } from "./listing";
import { asDiscarded, newId, readNotice, writeNotice } from "./outbox-format";
import type { OutboxHandler, OutboxOptions } from "./outbox-types";
import { ownerText } from "./owner";
import { Queue } from "./queue";
import { defaultRetryDelay } from "./retry-rules";
import { Screen } from "./screen";
import { Sender } from "./sender";

type Options = OutboxOptions<Record<string, unknown>>;

/** The outbox's work for one user, from sign-in until a reset or another's sign-in. */
interface Session {
  readonly owner: string;
  readonly queue: Queue;
  readonly sender: Sender;
}

/** Ties an outbox's queue, sender and screen to the page, the scope and whoever is signed in. */
export class Dispatcher {
  readonly pending: Listing;
  readonly failed: Listing;
  readonly #options: Options;
  readonly #scope: ScopeHandle;
  readonly #onError: OnError;
  readonly #screen: Screen;
  readonly #channel: Channel | undefined;
  readonly #stops: (() => void)[];
  /** With a volatile storage: the calls that wait for their entries to be sent or refused. */
  readonly #unconfirmed = new Map<string, (settled: boolean) => void>();
  #session: Session | undefined;
  #turn: Promise<unknown> = Promise.resolve();
  /** Why `owner()` couldn't say who is signed in, when it was last asked. */
  #ownerError: unknown;
  #isStopped = false;

  constructor(options: Options, handlers: ReadonlyMap<string, OutboxHandler<unknown>>) {
    const { name, storage, owner, scope = defaultScope } = options;
    this.#options = options;
    this.#scope = scope;
    this.#onError = reporter(options.onError);
    this.#screen = new Screen(name, handlers, scope, this.#onError);
    this.pending = new Listing(scope, `${name}.pending`, () => this.#turn);
    this.failed = new Listing(scope, `${name}.failed`, () => this.#turn);
    if (!storage.volatile)
      this.#channel = openChannel(this.#base, (message) => this.#hear(message));

    // Later, since an app may change its user just after the call that brought us here.
    const lookAgain = (): void => queueMicrotask(() => this.#signedIn());
    this.#stops = [
      onAppState((part, value) => void ((value || part === "visible") && this.refresh())),
      onPageEvents(["pageshow"], () => void this.refresh()),
      // One tab's localStorage can lag behind another's notice.
      onPageEvents(["storage"], (event) => {
        this.#hear(writeNotice({ event: "stored", key: (event as StorageEvent).key ?? "" }));
      }),
      addPlugin(
        {
          // Nothing announces a sign-in, but reads follow it.
          ...(owner && { read: (_provider, next) => (lookAgain(), next()) }),
          reset: () => (this.#endSession(), lookAgain()),
          disposed: () => this.stop(false),
        },
        scope,
      ),
    ];
  }

  get #base(): string {
    return `headwater/outbox/${keyPart(this.#options.name)}/`;
  }

  async submit(handler: string, given: unknown): Promise<string> {
    const { queue } = this.#required();
    // A copy, as a reload would give it: the caller's later changes can't reach it.
    const payload = deserialize<unknown>(serialize(given));
    const entry = { id: newId(), order: 0, createdAt: Date.now(), handler, payload };
    // Listeners hear of the change only once the entry is in the queue, and may then add their own.
    const { refusal, stored } = together(() => {
      const refusal = this.#screen.add(entry);
      return { refusal, stored: refusal ? undefined : queue.add(entry) };
    });
    if (refusal) await refusal;
    const ended = this.#screen.handlers.get(handler)!.waitForReload && this.#screen.ended(entry.id);
    // Memory doesn't outlast a crash, so there the call must not yet say that the write is safe.
    const confirmed =
      !this.#options.storage.volatile ||
      new Promise<boolean>((resolve) => this.#unconfirmed.set(entry.id, resolve));
    await this.#storing(`store "${handler}", so it was rolled back`, stored!);
    if (!(await confirmed))
      this.#refuse("OUTBOX_STOPPED", `was stopped before "${handler}" was delivered`);
    if (ended) await ended;
    return entry.id;
  }

  async retry(id: string): Promise<void> {
    await this.#storing(`retry ${id}`, this.#required(id).queue.retry(id));
  }

  async discard(id: string): Promise<void> {
    await this.#storing(`discard ${id}`, this.#required(id).queue.discard(id));
  }

  async refresh(): Promise<void> {
    const before = this.#session;
    const session = this.#signedIn();
    // A new session has begun to load already.
    if (session && session === before) void this.#load(session);
    await this.#turn;
    session?.sender.hurry();
  }

  stop(isScopeOpen = true): void {
    this.#isStopped = true;
    this.#stops.forEach((stop) => stop());
    this.#endSession(isScopeOpen);
    if (!isScopeOpen) [this.pending, this.failed].forEach((listing) => listing.close());
    this.#unconfirmed.forEach((answer) => answer(false));
    // Other tabs must still hear of what is being stored.
    void this.#turn.then(() => this.#channel?.close());
  }

  #refuse(code: string, why: string): never {
    throw new HeadwaterError(code, undefined, `the outbox "${this.#options.name}" ${why}`);
  }

  #required(id: unknown = ""): Session {
    if (typeof id !== "string")
      this.#refuse("INVALID_OPTIONS", `needs an entry's id, but got ${typeof id}`);
    if (this.#isStopped) this.#refuse("OUTBOX_STOPPED", "was stopped");
    const session = this.#signedIn();
    if (session) return session;
    if (this.#ownerError instanceof HeadwaterError) throw this.#ownerError;
    return this.#refuse(
      "NO_OWNER",
      "refused a write, because owner() says that no one is signed in",
    );
  }

  #askOwner(): string | undefined {
    const { owner, name } = this.#options;
    if (!owner) return "";
    const before = this.#ownerError;
    this.#ownerError = undefined;
    try {
      return ownerText(this.#options.owner!(), name);
    } catch (error) {
      this.#ownerError = error;
      // It is asked at every read, and one report is enough.
      if (!before) this.#onError(error);
      return undefined;
    }
  }

  /** The session of whoever is signed in now, which is begun if need be. */
  #signedIn(): Session | undefined {
    if (this.#isStopped) return undefined;
    const owner = this.#askOwner();
    if (owner === this.#session?.owner) return this.#session;
    this.#endSession();
    // A listener that heard of that may have begun the next session already.
    if (owner !== undefined && !this.#session)
      void this.#load((this.#session = this.#newSession(owner)));
    return this.#session;
  }

  #newSession(owner: string): Session {
    const { storage, timeout = 60_000 } = this.#options;
    const prefix = `${this.#base}${keyPart(owner)}/`;
    const onError = this.#onError;
    const queue = new Queue({
      storage,
      prefix,
      onError,
      screen: this.#screen,
      inTurn: (work) => {
        const result = this.#turn.then(work);
        this.#turn = result.catch(() => {});
        return result;
      },
      notify: (notice, isOfSharedStore) =>
        this.#channel?.post(isOfSharedStore ? asDiscarded(notice) : writeNotice(notice)),
      onSettled: (id) => {
        this.#unconfirmed.get(id)?.(true);
        this.#unconfirmed.delete(id);
      },
      onChange: () => this.#show(),
    });
    const sender: Sender = new Sender({
      queue,
      scope: this.#scope,
      timeout,
      onError,
      lock: storage.volatile ? undefined : prefix,
      isOwner: () => this.#signedIn()?.sender === sender,
      act: ({ id, handler, payload }, signal) => {
        const args = { idempotencyKey: id, signal, context: this.#scope.context };
        // A copy, so that an action that changes its payload changes no later attempt.
        const copy = deserialize(serialize(payload));
        const screen = this.#screen;
        return screen.act(id, signal, () => screen.handlers.get(handler)!.action(copy, args));
      },
      onOutcome: (id, outcome) => this.#screen.conclude(id, outcome),
      retryDelay: (attempt, error) => this.#retryDelay(attempt, error),
    });
    return { owner, queue, sender };
  }

  #endSession(isScopeOpen = true): void {
    const session = this.#session;
    if (!session) return;
    // It goes first, since the action's abort listeners may ask who is signed in.
    this.#session = undefined;
    session.queue.close();
    if (isScopeOpen) this.#show();
    session.sender.stop();
  }

  #show(): void {
    const session = this.#session;
    const entries = session?.queue.entries;
    together(() => {
      this.#screen.follow(entries);
      this.pending.show(entries?.pending);
      this.failed.show(entries?.failed);
    });
    session?.sender.poke();
  }

  /** Reads the storage, and keeps trying until that works: entries may be waiting. */
  async #load(session: Session, attempt = 1): Promise<void> {
    try {
      await this.#storing("read its entries", session.queue.load());
    } catch (error) {
      if (attempt === 1) this.#onError(error);
      later(backoff(attempt), () => {
        if (session === this.#session) void this.#load(session, attempt + 1);
      });
    }
  }

  #hear(message: unknown): void {
    const notice = readNotice(message);
    const session = notice?.key.startsWith(this.#base) ? this.#signedIn() : undefined;
    session?.queue.hear(notice!).catch(() => this.#load(session));
  }

  #retryDelay(attempt: number, error: unknown): number {
    const { retryDelay = defaultRetryDelay } = this.#options;
    try {
      return typeof retryDelay === "function" ? retryDelay(attempt, error) : retryDelay;
    } catch (thrown) {
      this.#onError(thrown);
      return backoff(attempt);
    }
  }

  async #storing(what: string, work: Promise<void>): Promise<void> {
    try {
      await work;
    } catch (cause) {
      if (cause instanceof HeadwaterError) throw cause;
      throw storageFailure(`the outbox "${this.#options.name}" couldn't ${what}`, cause);
    }
  }
}
