import {
  type Address,
  HeadwaterError,
  parseData,
  type Parser,
  type PluginProvider,
} from "@headwater/core";
import { confirmedDataOf, isDerived, metaOf, optionsOf, setDataOf } from "@headwater/core/addon";
import { logoutsOf } from "../common/logouts";
import type { OnError } from "../common/reporter";
import { newStamp } from "../common/stamps";
import { isStore } from "../state/replica";
import { isAfterCleans } from "./history";
import type { Result, SharedReads } from "./shared-reads";
import type { Sharing } from "./sharing";
import type { DataMessage } from "./tab-messages";

/** Posts the data that this tab fetches or sets, and takes that of other tabs if it is newer. */
export class SharedData {
  /** Those whose latest data came from a snapshot, which each tab has of its own. */
  readonly #hydrated = new WeakSet<PluginProvider>();
  /** Ids of roots whose data can't be sent. */
  readonly #unshareable = new Set<string>();

  constructor(
    readonly sharing: Sharing,
    readonly reads: SharedReads,
    readonly onError: OnError,
  ) {}

  /** Selectors are worked out in each tab, and a whole response holds headers. */
  addressOf(provider: PluginProvider): Address | undefined {
    const { cache, fullResponse } = optionsOf(provider);
    if (!cache || fullResponse || isDerived(provider) || isStore(provider)) return undefined;
    const address = this.sharing.addressIfShared(provider);
    return address && !this.#unshareable.has(address.id) ? address : undefined;
  }

  /** Notes whether a provider's next data is dated, as a snapshot's is. */
  incoming(provider: PluginProvider, fetchedOn: number | undefined): void {
    if (fetchedOn === undefined || this.sharing.applier.stamp) this.#hydrated.delete(provider);
    else this.#hydrated.add(provider);
  }

  wasSet(provider: PluginProvider): void {
    const { applier, history } = this.sharing;
    const address = !applier.stamp && !this.#hydrated.has(provider) && this.addressOf(provider);
    // If the same step went on to clean it, this message would undo that clean in the other tabs.
    if (!address || metaOf(provider).stale) return;
    const at = newStamp();
    history.fetched(provider, at);
    const { updatedAt } = metaOf(provider);
    this.post("set", address, {
      at,
      data: confirmedDataOf(provider),
      ...(updatedAt && { updatedAt }),
    });
  }

  post(
    type: DataMessage["type"],
    address: Address,
    fields: Result & Pick<DataMessage, "stamps" | "receipts">,
  ): boolean {
    const { since, resetAt } = this.sharing.history;
    const refetch = logoutsOf(this.sharing.scope).refetchOf(resetAt);
    try {
      this.sharing.post({ type, ...address, ...fields, since, resetAt, ...refetch });
      return true;
    } catch (cause) {
      const message = `its data can't be sent to other tabs, so each fetches its own (${(cause as Error).message})`;
      if (!this.#unshareable.has(address.id)) {
        this.onError(new HeadwaterError("UNSERIALIZABLE", address.id, message, { cause }));
      }
      this.#unshareable.add(address.id);
      return false;
    }
  }

  async take(provider: PluginProvider, message: DataMessage): Promise<void> {
    const { type, at, updatedAt, startedAt = updatedAt } = message;
    const { applier, history } = this.sharing;
    if (!this.addressOf(provider) || history.beganUnheard(message)) return;
    const isNews = at > history.outdatedAt(provider);
    history.fetched(provider, at);
    let { data } = message;
    if (type === "result") {
      if (this.reads.offer(provider, message) || !isNews) return;
      const { parse, cacheTime } = optionsOf(provider);
      if (parse) data = await parseData(parse as Parser<unknown>, data, provider.id);
      // It may or may not include a write that is pending here; a frozen tab gets it long after.
      const isExpired = Number(cacheTime) > 0 && Date.now() - (updatedAt ?? at) > Number(cacheTime);
      if (isExpired || provider.state.loading || metaOf(provider).pendingWrites) return;
      if (!isAfterCleans(message, history.recentCleans(provider))) return;
    }
    // Data from the storage or a snapshot has no stamp here, so its date must decide.
    const shownAt = this.#hydrated.has(provider) ? metaOf(provider).updatedAt! : 0;
    if (shownAt > (updatedAt ?? at) && shownAt <= Date.now()) return;
    if (isNews && at === history.outdatedAt(provider)) {
      applier.apply(at, () => setDataOf(provider, data, updatedAt, startedAt));
    }
  }
}
