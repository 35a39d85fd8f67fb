import {
  addPlugin,
  type Address,
  defaultScope,
  HeadwaterError,
  parseData,
  type Parser,
  type Plugin,
  type PluginProvider,
  type Scope,
  together,
  type WriteRecord,
} from "@headwater/core";
import {
  automatically,
  checkOptionNames,
  confirmedDataOf,
  isDerived,
  isProvider,
  metaOf,
  optionsOf,
  providerAt,
  setDataOf,
} from "@headwater/core/addon";
import { type Channel, openChannel } from "../common/channel";
import { logoutsOf } from "../common/logouts";
import { type Membership, membership } from "../common/members";
import { addReplicator } from "../common/replicators";
import { type OnError, reporter } from "../common/reporter";
import { deliveryStamps, newStamp, witness } from "../common/stamps";
import { isStore, replicasOf } from "../state/replica";
import { wholeAt } from "../state/stamp-tree";
import { History } from "./history";
import { type Result, SharedReads } from "./shared-reads";
import { SharedState } from "./shared-state";
import { TabLogouts } from "./tab-logouts";
import { type DataMessage, readMessage, type Stamped, writeMessage } from "./tab-messages";

export interface SyncTabsOptions {
  /** Tabs of one origin that give the same name are kept in step. */
  channel: string;
  /** Shares the providers that have one of these tags. Default: all that have explicit ids. */
  tags?: string | readonly string[];
  /** Called when another tab has reset, just before this one does: forget the user here. */
  onReset?: () => void;
  /** The longest that a read waits for another tab's request, in ms. Default: 10,000. */
  maxWait?: number;
  /** Told of data that can't be shared. Default: `console.error`. */
  onError?: OnError;
  scope?: Scope;
}

class TabSync {
  readonly #scope: Scope;
  readonly #onError: OnError;
  readonly #addressIfShared: Membership;
  readonly #history = new History();
  readonly #logouts: TabLogouts;
  readonly #reads: SharedReads;
  readonly #state: SharedState;
  readonly #channel: Channel;
  readonly #removePlugin: () => void;
  readonly #removeReplicas: () => void;
  /** This tick's cleans. As one message, they cost the other tabs one read, as they do this one. */
  #cleans: Stamped[] = [];
  /** While another tab's message is being applied, its stamp, which is above 0. Nothing is posted meanwhile. */
  #applying: number | undefined;
  /** Those whose latest data came from a snapshot, which each tab has of its own. */
  readonly #hydrated = new WeakSet<PluginProvider>();
  /** Ids of roots that were cleaned elsewhere before they were made here. */
  readonly #unmade = new Set<string>();
  /** Ids of roots whose data can't be sent. */
  readonly #unshareable = new Set<string>();

  constructor(options: SyncTabsOptions) {
    const name = `headwater/tabs/${options.channel}`;
    this.#scope = options.scope ?? defaultScope;
    this.#onError = reporter(options.onError);
    this.#addressIfShared = membership(options.tags, "syncTabs");
    this.#reads = new SharedReads({
      name,
      history: this.#history,
      maxWait: options.maxWait ?? 10_000,
      post: (address, result) => this.#postData("result", address, result),
    });
    this.#state = new SharedState({
      scope: this.#scope,
      isShared: (store) => !!this.#addressIfShared(store),
      post: (id, { data, stamps, updatedAt, receipts }) =>
        this.#postData(
          "set",
          { id, keys: [] },
          { at: newStamp(), data, stamps, updatedAt, ...(receipts && { receipts }) },
        ),
    });
    this.#logouts = new TabLogouts({
      scope: this.#scope,
      channel: options.channel,
      history: this.#history,
      post: (message) => this.#channel.post(writeMessage(message)),
      reset: (at, forgetsUser, refetch) => {
        if (forgetsUser) this.#apply(at, () => options.onReset?.());
        this.#apply(at, () => this.#scope.reset({ refetch }));
      },
      postState: () => this.#state.postAll(),
    });
    this.#channel = openChannel(name, (text) => this.#receive(text));
    this.#removePlugin = addPlugin(this.#plugin(), this.#scope);
    this.#removeReplicas = addReplicator(this.#scope, {
      by: "messages",
      members: this.#addressIfShared,
      hasReceipt: replicasOf(this.#scope).hasReceipt,
    });
  }

  stop(): void {
    this.#removePlugin();
    this.#removeReplicas();
    this.#postCleans();
    this.#state.stop();
    this.#logouts.stop();
    this.#channel.close();

    this.#reads.stop();
  }

  #plugin(): Plugin {
    return {
      read: (provider, next) => {
        const address = this.#addressIfDataShared(provider);
        return address ? this.#reads.read(provider, address, next) : next();
      },
      created: (provider) => {
        this.#history.created(provider);
        this.#state.created(provider);
        // Saved or server-rendered data may have been waiting for it, and is from before the clean.
        if (this.#unmade.size && this.#unmade.delete(provider.id)) {
          queueMicrotask(() => this.#apply(newStamp(), () => provider.cleanCache({ force: true })));
        }
      },
      incoming: (provider, data, _order, fetchedOn) => {
        this.#hydrated[fetchedOn === undefined || this.#applying ? "delete" : "add"](provider);
        return data;
      },
      changed: (provider, change) => {
        if (change !== "setData" || this.#applying || this.#hydrated.has(provider)) return;
        const address = this.#addressIfDataShared(provider);
        if (!address) return;
        const at = newStamp();
        this.#history.fetched(provider, at);
        const { updatedAt } = metaOf(provider);
        this.#postData("set", address, {
          at,
          data: confirmedDataOf(provider),
          ...(updatedAt && { updatedAt }),
        });
      },
      cleaned: (provider, _options, cause) => {
        // What a clean reaches here, it will reach there.
        const address = !isProvider(cause) && this.#addressIfShared(provider);
        if (!address) return;
        const at = this.#applying ?? deliveryStamps.get(cause as WriteRecord) ?? newStamp();
        this.#history.cleaned(provider, at);
        if (this.#applying) return;
        if (this.#cleans.push({ ...address, at }) === 1) queueMicrotask(() => this.#postCleans());
      },
      reset: () => {
        const { at, isRelayed } = logoutsOf(this.#scope).current();
        this.#state.forget();
        if (isRelayed) this.#history.reset(at);
        else this.#logouts.announce(at);
      },
      disposed: () => this.stop(),
    };
  }

  /** Selectors are worked out in each tab, and a whole response holds headers. */
  #addressIfDataShared(provider: PluginProvider): Address | undefined {
    const { cache, fullResponse } = optionsOf(provider);
    if (!cache || fullResponse || isDerived(provider) || isStore(provider)) return undefined;
    const address = this.#addressIfShared(provider);
    return address && !this.#unshareable.has(address.id) ? address : undefined;
  }

  #postCleans(): void {
    const cleans = this.#cleans.splice(0);
    if (cleans.length) this.#channel.post(writeMessage({ type: "clean", cleans }));
  }

  #postData(
    type: DataMessage["type"],
    address: Address,
    fields: Result & Pick<DataMessage, "stamps" | "receipts">,
  ): boolean {
    this.#postCleans();
    const { since, resetAt } = this.#history;
    try {
      this.#channel.post(writeMessage({ type, ...address, ...fields, since, resetAt }));
      return true;
    } catch (cause) {
      const message = `each tab reads it for itself (${(cause as Error).message})`;
      if (!this.#unshareable.has(address.id)) {
        this.#onError(new HeadwaterError("UNSERIALIZABLE", address.id, message, { cause }));
      }
      this.#unshareable.add(address.id);
      return false;
    }
  }

  #apply(at: number, work: () => void): void {
    const outer = this.#applying;
    witness(at);
    this.#applying = at;
    try {
      automatically(work);
    } catch (error) {
      this.#onError(error);
    }
    this.#applying = outer;
  }

  #receive(text: unknown): void {
    const message = readMessage(text);
    if (message?.type === "clean") {
      const latest = message.cleans.reduce((most, { at }) => Math.max(most, at), 1);
      // What listeners clean in answer, the sender's own listeners have cleaned too.
      this.#apply(latest, () =>
        together(() => message.cleans.forEach((each) => this.#takeClean(each))),
      );
    } else if (message?.type === "reset") {
      this.#logouts.told(message);
    } else if (message?.type === "result" || message?.type === "set") {
      this.#logouts.admit(message, () => void this.#takeData(message).catch(this.#onError));
    }
  }

  #find({ at, ...address }: Stamped): PluginProvider | undefined {
    const provider = providerAt(this.#scope, address);
    witness(at);
    if (!provider) this.#history.missed(at);
    return provider;
  }

  #takeClean(clean: Stamped): void {
    const { id, at } = clean;
    const provider = this.#find(clean);
    if (!providerAt(this.#scope, { id, keys: [] })) this.#unmade.add(id);
    if (!provider || !this.#addressIfShared(provider)) return;
    // Every tab reports the delivery of an outbox entry, with one stamp.
    if (at === this.#history.cleanedAt(provider)) return;
    this.#apply(at, () => provider.cleanCache({ force: true }));
  }

  async #takeData(message: DataMessage): Promise<void> {
    const { type, id, at, stamps, updatedAt, startedAt = updatedAt } = message;
    const history = this.#history;
    const provider = this.#find(message);

    if (type === "set" && !message.keys.length && (!provider || isStore(provider))) {
      // An older release sends no stamps, so its change replaces the whole state.
      const version = {
        data: message.data,
        receipts: message.receipts,
        stamps: stamps ?? wholeAt(at),
        updatedAt: updatedAt ?? Date.now(),
      };
      return this.#state.take(id, version);
    }
    if (!provider || !this.#addressIfDataShared(provider)) return;
    const isNews = at > history.outdatedAt(provider);
    history.fetched(provider, at);
    let { data } = message;
    if (type === "result") {
      if (this.#reads.offer(provider, message) || !isNews) return;
      const { parse, cacheTime } = optionsOf(provider);
      if (parse) data = await parseData(parse as Parser<unknown>, data, provider.id);
      // It may or may not include a write that is pending here; a frozen tab gets it long after.
      const isExpired = Number(cacheTime) > 0 && Date.now() - (updatedAt ?? at) > Number(cacheTime);
      if (isExpired || provider.state.loading || metaOf(provider).pendingWrites) return;
    }
    // Data from the storage or a snapshot has no stamp here, so its date must decide.
    const shownAt = this.#hydrated.has(provider) ? metaOf(provider).updatedAt! : 0;
    if (shownAt > (updatedAt ?? at) && shownAt <= Date.now()) return;
    if (isNews && at === history.outdatedAt(provider)) {
      this.#apply(at, () => setDataOf(provider, data, updatedAt, startedAt));
    }
  }
}

/**
 * Shares results, cleans and resets with the other tabs that use this channel. After a clean, one
 * tab makes the request for all. Returns a function that stops it.
 *
 * @example
 * syncTabs({ channel: "shop" });
 */
export function syncTabs(options: SyncTabsOptions): () => void {
  if (process.env.NODE_ENV !== "production") {
    checkOptionNames("syncTabs", options, "channel tags onReset maxWait onError scope");
  }
  const { channel, maxWait = 0 } = options ?? {};
  if (typeof channel !== "string" || !channel || !(maxWait >= 0)) {
    const message = "syncTabs needs a channel's name, and a maxWait of 0 ms or more";
    throw new HeadwaterError("INVALID_OPTIONS", undefined, message);
  }
  const sync = new TabSync(options);
  return () => sync.stop();
}
