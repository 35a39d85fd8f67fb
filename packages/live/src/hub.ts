import { addPlugin, type ScopeHandle, type Source, type WriteRecord } from "@headwater/core";
import { isDerived, isLocalSource, sourcesOf } from "@headwater/core/addon";
import { type Channel, type Dictionary, settingsOf } from "./channel";
import { Connection, type Position } from "./connection";
import { ResetGuard } from "./reset-guard";

/** A user that holds a connection, and must hear what happens to its scope. */
export interface Member {
  /** Usage has changed somewhere in the scope. */
  review?(): void;
  /** Its provider was cleaned. */
  cleaned?(): void;
  /** A write that edits its provider began or settled. */
  edited?(write: WriteRecord): void;
  /** An origin in the scope has fetched its data. Only members among `Hub.idle` are told. */
  resume?(): void;
  reset(): void;
  dispose(): void;
}

/** What a user needs of a connection. */
export interface Need {
  readonly query: Dictionary;
  readonly queryKey: string;
  /** Where a new connection starts. */
  readonly from?: Position | undefined;
  /** The user must miss nothing after `from`, so it can't share a connection that has moved on. */
  readonly exact?: boolean;
  /** A reset is connecting the user again. The app didn't ask, so the connection may have to wait. */
  readonly afterReset: boolean;
}

/** A scope's connections, and the watch on who still needs them. */
export class Hub {
  readonly members = new Set<Member>();
  /** The members that a logout with no refetch has disconnected. */
  readonly idle = new Set<Member>();
  /** Every live provider, connected or not. */
  readonly feeds = new WeakMap<Source, Member>();
  readonly guard = new ResetGuard();
  readonly #connections = new Map<Channel, Map<string, Set<Connection>>>();
  readonly #changed = new Set<Source>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly scope: ScopeHandle) {
    addPlugin(
      {
        usageChanged: (provider) => this.reviewSoon(provider),
        cleaned: (provider) => this.feeds.get(provider)?.cleaned?.(),
        changed: (provider, change) => {
          if (!this.idle.size || change !== "readSuccess") return;
          if (isDerived(provider) || isLocalSource(provider)) return;
          for (const member of [...this.idle]) member.resume?.();
        },
        wrote: (write) => write.edited.forEach((each) => this.feeds.get(each)?.edited?.(write)),
        reset: () => {
          this.guard.reset();
          this.#closeAll();
          // One may stop another from its `onStatus`, which must not then connect again.
          for (const member of [...this.members]) if (this.members.has(member)) member.reset();
        },
        disposed: () => {
          clearTimeout(this.#timer);
          this.#changed.clear();
          this.#closeAll();
          for (const member of [...this.members]) member.dispose();
        },
      },
      scope,
    );
  }

  /** Has the live providers behind this one reviewed in the next task, so a remount keeps them. */
  reviewSoon(provider: Source): void {
    this.#changed.add(provider);
    this.#timer ??= setTimeout(() => {
      const reached = new Set(this.#changed);
      this.#changed.clear();
      this.#timer = undefined;
      for (const each of reached) for (const source of sourcesOf(each)) reached.add(source);
      for (const each of reached) this.feeds.get(each)?.review?.();
    });
  }

  /** A connection to share, or a new one. */
  connect(channel: Channel, { query, queryKey, from, exact, afterReset }: Need): Connection {
    const key = settingsOf(channel).perQuery === false ? "" : queryKey;
    const byQuery = this.#connections.get(channel) ?? new Map<string, Set<Connection>>();
    const open = byQuery.get(key) ?? new Set();
    for (const connection of open) {
      if (exact && from && connection.position !== from) continue;
      if (!afterReset) connection.startNow();
      return connection;
    }
    const { guard } = this;
    const connection = new Connection(channel, {
      query,
      context: this.scope.context,
      from,
      wait: afterReset ? guard.waitFor(channel) : 0,
      guard,
      onClose: () => {
        open.delete(connection);
        if (!open.size) byQuery.delete(key);
        if (!byQuery.size) this.#connections.delete(channel);
      },
    });
    this.#connections.set(channel, byQuery.set(key, open.add(connection)));
    return connection;
  }

  #closeAll(): void {
    for (const byQuery of this.#connections.values()) {
      for (const open of byQuery.values()) open.forEach((connection) => connection.close());
    }
  }
}

const hubs = /* @__PURE__ */ new WeakMap<ScopeHandle, Hub>();

export function hubOf(scope: ScopeHandle): Hub {
  let hub = hubs.get(scope);
  if (!hub) hubs.set(scope, (hub = new Hub(scope)));
  return hub;
}
