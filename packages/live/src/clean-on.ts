import { defaultScope, HeadwaterError, type Scope, type Source } from "@headwater/core";
import {
  appState,
  checkOptionNames,
  inScope,
  isDisposed,
  isProvider,
  onAppState,
  wasResetToIdle,
} from "@headwater/core/addon";
import type { Channel, Dictionary } from "./channel";
import type { ChannelStatus, Connection, Position, User } from "./connection";
import { assertFunction, contain, report } from "./errors";
import { hubOf, type Member } from "./hub";
import { optionalCallback, optionError, warnOfOption } from "./options";

type Target = Source | string | null | undefined | false;

/** A provider, a tag or a list of them. Falsy values are left out. */
export type CleanTargets = Target | readonly Target[];

export interface CleanOnOptions {
  /** What to clean when the channel opens after a gap, in which messages may have been missed. */
  onReconnect?: CleanTargets | (() => CleanTargets);
  /** Disconnects while the app is hidden. Coming back counts as a gap, for `onReconnect`. */
  pauseWhenHidden?: boolean;
  /** Whose providers to clean, and whose context the channel gets. Default: the default scope. */
  scope?: Scope;
  /** Told of each failed connection, and of each message that had to be skipped. */
  onError?(error: unknown): void;
  /** Told when the connection's status changes. */
  onStatus?(status: ChannelStatus): void;
}

class Cleaner implements User, Member {
  readonly #due = new Set<Source | string>();
  readonly #scope: Scope;
  #connection: Connection | undefined;
  #status: ChannelStatus = "closed";
  #gap = false;
  /** It would be connected if the app were visible. */
  #isPaused = false;
  readonly #stopWatching: (() => void) | undefined;

  constructor(
    private readonly channel: Channel,
    private readonly targetsOf: (message: unknown) => CleanTargets | void,
    private readonly options: CleanOnOptions,
  ) {
    this.#scope = options.scope ?? defaultScope;
    hubOf(this.#scope).members.add(this);
    if (options.pauseWhenHidden) this.#stopWatching = onAppState(() => this.#followVisibility());
    this.#join(false);
  }

  #followVisibility(): void {
    if (!appState().visible) {
      if (this.#status !== "closed") this.#pause();
    } else if (this.#isPaused) {
      this.#join(false);
      this.#gap = true;
      // Another user of the channel has kept it open, so no opening is to come.
      if (this.#status === "open") this.opened();
    }
  }

  #pause(): void {
    this.#leave();
    this.#isPaused = true;
    this.#setStatus("closed");
  }

  #leave(): void {
    this.#connection?.leave(this);
    this.#connection = undefined;
    this.#isPaused = false;
  }

  #join(afterReset: boolean): void {
    if (this.options.pauseWhenHidden && !appState().visible) return this.#pause();
    this.#isPaused = false;
    const hub = hubOf(this.#scope);
    const connection = hub.connect(this.channel, { query: {}, queryKey: "", afterReset });
    this.#connection = connection;
    connection.users.add(this);
    // Providers read again at once after a reset, so a connection that waits will miss changes.
    const waits = afterReset && hub.guard.waitFor(this.channel) > 0;
    this.#gap = waits || connection.status === "retrying";
    this.#setStatus(connection.status);
  }

  #setStatus(status: ChannelStatus): void {
    if (status === "open") hubOf(this.#scope).idle.delete(this);
    if (status === this.#status) return;
    this.#status = status;
    contain(() => this.options.onStatus?.(status));
  }

  /** The old connection was opened as the user who has just left. */
  reset(): void {
    this.#due.clear();
    this.#leave();
    const isIdle = wasResetToIdle(this.#scope);
    hubOf(this.#scope).idle[isIdle ? "add" : "delete"](this);
    if (isIdle) this.#setStatus("closed");
    else this.#join(true);
  }

  /** There is data to keep current again. If it was public, the channel may yet be refused. */
  resume(): void {
    if (this.#status === "closed") this.#join(false);
  }

  dispose(): void {
    hubOf(this.#scope).members.delete(this);
    hubOf(this.#scope).idle.delete(this);
    this.#stopWatching?.();
    this.#leave();
    this.#setStatus("closed");
  }

  #queue(find: () => CleanTargets | void): void {
    try {
      for (const target of [find()].flat()) {
        if (typeof target === "string" || isProvider(target)) this.#due.add(target);
        else if (target) {
          const message = `cleanOn needs providers or tags, but got ${typeof target}`;
          this.warned(new HeadwaterError("NOT_A_PROVIDER", undefined, message));
        }
      }
    } catch (error) {
      this.warned(error);
    }
  }

  take({ message }: Position): void {
    this.#queue(() => this.targetsOf(message));
  }

  flush(): void {
    const scope = this.#scope;
    for (const target of this.#due) {
      this.#due.delete(target);
      if (typeof target === "string") scope.providers.getByTag(target).cleanCache();
      else contain(() => inScope(scope, target).cleanCache());
    }
  }

  opened(): void {
    this.#setStatus("open");
    if (!this.#gap) return;
    this.#gap = false;
    const { onReconnect } = this.options;
    this.#queue(() => (typeof onReconnect === "function" ? onReconnect() : onReconnect));
    this.flush();
  }

  failed(error: unknown, final: boolean): void {
    this.#gap = true;
    this.#setStatus(final ? "closed" : "retrying");
    if (final || this.options.onError) this.#report(error);
  }

  ended(): void {
    this.#setStatus("closed");
  }

  warned(error: unknown): void {
    hubOf(this.#scope).guard.failed(this.channel);
    this.#report(error);
  }

  #report(error: unknown): void {
    contain(() => (this.options.onError ?? report)(error));
  }
}

/**
 * Cleans the providers or tags that `targetsOf` returns for each message, once per tick. Returns a
 * function that stops it.
 *
 * @example
 * cleanOn(webSocket<Change>("/changes"), ({ id }) => books.queries.byId(id), { onReconnect: books });
 */
export function cleanOn<Message>(
  channel: Channel<Message, Dictionary>,
  targetsOf: (message: Message) => CleanTargets | void,
  options: CleanOnOptions = {},
): () => void {
  if (process.env.NODE_ENV !== "production") {
    checkOptionNames("cleanOn", options, "onReconnect pauseWhenHidden scope onError onStatus");
  }
  assertFunction(channel, "cleanOn needs a channel, such as sse(url)");
  assertFunction(targetsOf, "cleanOn needs a function of each message");
  const { scope, onReconnect, pauseWhenHidden, onError, onStatus } = options;
  if (scope && typeof scope.providers !== "object") {
    throw optionError("scope", scope, "what createScope returns");
  }
  if (scope && isDisposed(scope)) {
    throw new HeadwaterError("SCOPE_DISPOSED", undefined, "cleanOn needs a live scope");
  }
  if (process.env.NODE_ENV !== "production" && typeof onReconnect !== "function") {
    const odd = [onReconnect]
      .flat()
      .find((one) => one && typeof one !== "string" && !isProvider(one));
    warnOfOption("onReconnect", odd, "providers, tags or a function that gives them");
  }
  const cleaner = new Cleaner(channel, targetsOf as () => CleanTargets, {
    scope,
    onReconnect,
    pauseWhenHidden,
    onError: optionalCallback("onError", onError),
    onStatus: optionalCallback("onStatus", onStatus)?.bind(options),
  });
  return () => cleaner.dispose();
}
