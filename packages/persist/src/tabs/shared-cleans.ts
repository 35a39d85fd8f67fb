import { type PluginProvider, together, type WriteRecord } from "@headwater/core";
import { emptyProvider, isProvider, providerAt } from "@headwater/core/addon";
import { deliveryStamps, newStamp } from "../common/stamps";
import { type Sharing, subjectOf } from "./sharing";
import type { CleanMessage, Stamped } from "./tab-messages";

/** Posts this tab's cleans, and repeats those of other tabs. */
export class SharedCleans {
  /** This tick's cleans. As one message, they cost the other tabs one read, as they do this one. */
  readonly #unposted: Stamped[] = [];
  readonly #removed: Stamped[] = [];
  /** Ids of roots that were cleaned elsewhere before they were made here. */
  readonly #unmade = new Set<string>();

  constructor(readonly sharing: Sharing) {}

  created(provider: PluginProvider): void {
    // Saved or server-rendered data may have been waiting for it, and is from before the clean.
    if (!this.#unmade.size || !this.#unmade.delete(provider.id)) return;
    queueMicrotask(() => this.#clean(provider, newStamp()));
  }

  cleaned(provider: PluginProvider, cause: unknown): void {
    const { addressIfShared, applier, history } = this.sharing;
    // What a clean reaches here, it will reach there.
    const address = !isProvider(cause) && addressIfShared(provider);
    if (!address) return;
    const at = applier.stamp ?? deliveryStamps.get(cause as WriteRecord) ?? newStamp();
    history.cleaned(provider, at);
    if (applier.stamp) return;
    if (this.#unposted.push({ ...address, at }) === 1) queueMicrotask(() => this.flush());
  }

  emptied(provider: PluginProvider): void {
    const { addressIfShared, applier } = this.sharing;
    const address = !applier.stamp && addressIfShared(provider);
    if (address && this.#removed.push({ ...address, at: newStamp() }) === 1)
      queueMicrotask(() => this.flush());
  }

  flush(): void {
    const cleans = this.#unposted.splice(0);
    const removed = this.#removed.splice(0);
    if (removed.length) this.sharing.post({ type: "clean", cleans, removed });
    else if (cleans.length) this.sharing.post({ type: "clean", cleans });
  }

  take({ cleans, removed = [] }: CleanMessage): void {
    const latest = [...cleans, ...removed].reduce((most, { at }) => Math.max(most, at), 1);
    // What listeners clean in answer, the sender's own listeners have cleaned too.
    this.sharing.applier.apply(latest, () =>
      together(() => {
        for (const each of cleans) this.#takeOne(each);
        for (const each of removed) this.#remove(each);
      }),
    );
  }

  #remove(removal: Stamped): void {
    const { addressIfShared, history } = this.sharing;
    const provider = subjectOf(this.sharing, removal);
    // It may have been made again on the server, and fetched here, while the message was on its way.
    if (provider && addressIfShared(provider) && history.outdatedAt(provider) < removal.at)
      emptyProvider(provider);
  }

  #takeOne(clean: Stamped): void {
    const { scope, addressIfShared, history } = this.sharing;
    const { id, at } = clean;
    const provider = subjectOf(this.sharing, clean);
    if (!providerAt(scope, { id, keys: [] })) this.#unmade.add(id);
    if (!provider || !addressIfShared(provider)) return;
    // Every tab reports the delivery of an outbox entry, with one stamp.
    if (at === history.cleanedAt(provider)) return;
    this.#clean(provider, at);
  }

  #clean(provider: PluginProvider, at: number): void {
    this.sharing.applier.apply(at, () => provider.cleanCache({ force: true }));
  }
}
