import { addPlugin, defaultScope, HeadwaterError, type Plugin, type Scope } from "@headwater/core";
import { checkOptionNames } from "@headwater/core/addon";
import { type Channel, openChannel } from "../common/channel";
import { logoutsOf } from "../common/logouts";
import { membership } from "../common/members";
import { addReplicator } from "../common/replicators";
import { type OnError, reporter } from "../common/reporter";
import { newStamp } from "../common/stamps";
import { isStore, replicasOf } from "../state/replica";
import { wholeAt } from "../state/stamp-tree";
import { Applier } from "./applier";
import { History } from "./history";
import { SharedCleans } from "./shared-cleans";
import { SharedData } from "./shared-data";
import { SharedReads } from "./shared-reads";
import { SharedState } from "./shared-state";
import { type Sharing, subjectOf } from "./sharing";
import { TabLogouts } from "./tab-logouts";
import { type DataMessage, readMessage, type TabMessage, writeMessage } from "./tab-messages";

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

/** Routes a scope's events and a channel's messages to the part that shares each kind. */
class TabSync {
  readonly #sharing: Sharing;
  readonly #cleans: SharedCleans;
  readonly #reads: SharedReads;
  readonly #data: SharedData;
  readonly #state: SharedState;
  readonly #logouts: TabLogouts;
  readonly #channel: Channel;
  readonly #removePlugin: () => void;
  readonly #removeReplicas: () => void;

  constructor(options: SyncTabsOptions) {
    const name = `headwater/tabs/${options.channel}`;
    const scope = options.scope ?? defaultScope;
    const onError = reporter(options.onError);
    const addressIfShared = membership(options.tags, "syncTabs");
    const history = new History();
    const applier = new Applier(onError);
    const post = (message: TabMessage): void => {
      // Data must arrive after the cleans that came before it.
      if ("data" in message) this.#cleans.flush();
      this.#channel.post(writeMessage(message));
    };
    this.#sharing = { scope, addressIfShared, history, applier, post };
    this.#cleans = new SharedCleans(this.#sharing);
    this.#reads = new SharedReads({
      name,
      history,
      maxWait: options.maxWait ?? 10_000,
      post: (address, result) => this.#data.post("result", address, result),
    });
    this.#data = new SharedData(this.#sharing, this.#reads, onError);
    this.#state = new SharedState({
      scope,
      isShared: (store) => !!addressIfShared(store),
      post: (id, { data, stamps, updatedAt, receipts }) =>
        this.#data.post(
          "set",
          { id, keys: [] },
          { at: newStamp(), data, stamps, updatedAt, ...(receipts && { receipts }) },
        ),
    });
    this.#logouts = new TabLogouts({
      scope,
      channel: options.channel,
      history,
      post,
      reset: (at, forgetsUser, refetch) => {
        if (forgetsUser) applier.apply(at, () => options.onReset?.());
        applier.apply(at, () => scope.reset({ refetch }));
      },
      postState: () => this.#state.postAll(),
    });
    this.#channel = openChannel(name, (text) => this.#receive(text));
    this.#removePlugin = addPlugin(this.#plugin(), scope);
    this.#removeReplicas = addReplicator(scope, {
      by: "messages",
      members: addressIfShared,
      hasReceipt: replicasOf(scope).hasReceipt,
    });
  }

  stop(): void {
    this.#removePlugin();
    this.#removeReplicas();
    this.#cleans.flush();
    this.#state.stop();
    this.#logouts.stop();
    this.#channel.close();
    this.#reads.stop();
  }

  #plugin(): Plugin {
    const { scope, history } = this.#sharing;
    return {
      read: (provider, next) => {
        const address = this.#data.addressOf(provider);
        return address ? this.#reads.read(provider, address, next) : next();
      },
      created: (provider) => {
        history.created(provider);
        this.#state.created(provider);
        this.#cleans.created(provider);
      },
      incoming: (provider, data, _order, fetchedOn) => {
        this.#data.incoming(provider, fetchedOn);
        return data;
      },
      changed: (provider, change) => {
        if (change === "setData") this.#data.wasSet(provider);
      },
      cleaned: (provider, _options, cause) => this.#cleans.cleaned(provider, cause),
      emptied: (provider) => this.#cleans.emptied(provider),
      reset: () => {
        const { at, isRelayed } = logoutsOf(scope).current();
        this.#state.forget();
        if (isRelayed) history.reset(at);
        else this.#logouts.announce(at);
      },
      disposed: () => this.stop(),
    };
  }

  #receive(text: unknown): void {
    const message = readMessage(text, this.#data.onError);
    if (message?.type === "clean") this.#cleans.take(message);
    else if (message?.type === "reset") this.#logouts.told(message);
    else if (message?.type === "result" || message?.type === "set") {
      this.#logouts.admit(message, () => void this.#takeData(message).catch(this.#data.onError));
    }
  }

  async #takeData(message: DataMessage): Promise<void> {
    const { type, id, keys, at, data, receipts, stamps, updatedAt = Date.now() } = message;
    const provider = subjectOf(this.#sharing, message);
    if (type === "set" && !keys.length && (!provider || isStore(provider))) {
      // An older release sends no stamps, so its change replaces the whole state.
      this.#state.take(id, { data, receipts, stamps: stamps ?? wholeAt(at), updatedAt });
    } else if (provider) await this.#data.take(provider, message);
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
