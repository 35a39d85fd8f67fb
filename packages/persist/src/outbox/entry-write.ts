import type {
  Edit,
  PluginProvider,
  ScopeHandle,
  Source,
  WriteEdit,
  WriteOptions,
} from "@headwater/core";
import { actWithin, inScope, isHeld, parentOf } from "@headwater/core/addon";
import type { Replicator } from "../common/replicators";
import { deliveryStamps } from "../common/stamps";
import { type OpenWrite, openWrite } from "./open-write";
import type { Stored } from "./outbox-format";
import type { OutboxHandler } from "./outbox-types";
import { type EditCall, StoreEdit } from "./store-edit";

/**
 * Blank layers change nothing, but have the providers that they are on cleaned. So do those of an
 * entry that is in doubt, which also cleans what the entry would remove.
 */
export type Layering = "real" | "blank" | "doubt" | "none";

/** That the server has an entry. */
export interface Delivery {
  readonly at: number;
  /** This tab sent it. */
  readonly isOwn: boolean;
}

const rootOf = (provider: Source): PluginProvider => {
  const parent = parentOf(provider);
  return parent ? rootOf(parent) : (provider as PluginProvider);
};

/** What this tab's last attempt at an entry came to. */
export type Outcome = { readonly answer: unknown } | { readonly error: unknown };

/** One entry's optimistic edits in this tab: a write for fetched data, and one for each store. */
export class EntryWrite {
  /** If the handler threw, a promise that rejects with that. Nothing is then on show. */
  readonly refusal: Promise<unknown> | undefined;
  readonly #main: OpenWrite;
  readonly #storeEdits: StoreEdit[] = [];
  #hasAnswer = false;

  constructor(
    scope: ScopeHandle,
    name: string,
    { optimistic, confirm, cleans, removes, waitForReload, meta }: OutboxHandler<unknown>,
    { id, payload }: Stored,
    layering: Layering,
  ) {
    const callsByStore = new Map<PluginProvider, EditCall[]>();
    const route = (edit: WriteEdit): WriteEdit => {
      const shown = <Update>(update: Update): Update =>
        layering === "real" ? update : (((data: unknown) => data) as Update);
      const one: Edit = (provider, update) => {
        const twin = inScope(scope, provider);
        if (!isHeld(twin)) return edit(twin, shown(update));
        if (layering !== "real") return;
        const calls = callsByStore.get(rootOf(twin)) ?? [];
        calls.push([twin, update] as EditCall);
        callsByStore.set(rootOf(twin), calls);
      };
      const each: WriteEdit["each"] = (provider, update) =>
        isHeld(inScope(scope, provider))
          ? one(provider as Source, (data) => update(data as never, {} as never))
          : edit.each(provider, shown(update));
      // To remove a record twice is harmless, so a blank layering removes it too.
      const remove: WriteEdit["remove"] =
        layering === "doubt" ? (record) => one(record as Source, (data) => data) : edit.remove;
      return Object.assign(one, { each, remove });
    };
    const targets = (): Pick<WriteOptions, "cleans" | "removes"> => {
      const cleaned = typeof cleans === "function" ? cleans(payload) : cleans;
      const removed = typeof removes === "function" ? removes(payload) : removes;
      return layering === "doubt"
        ? { cleans: [...(cleaned ?? []), ...(removed ?? [])] }
        : { cleans: cleaned, removes: removed };
    };
    this.#main = openWrite(scope, () => ({
      name,
      meta,
      waitForReload,
      input: payload,
      ...targets(),
      optimistic: (edit) => layering !== "none" && optimistic?.(route(edit), payload),
      // One that was never on show may be in the data already, so it only cleans.
      confirm:
        confirm && layering !== "blank" && layering !== "doubt"
          ? (edit, answer) => this.#hasAnswer && confirm(edit, answer, payload)
          : undefined,
    }));
    for (const [store, calls] of this.#main.settle ? callsByStore : []) {
      const begin = (): unknown =>
        this.#storeEdits.push(new StoreEdit(scope, store, id, name, calls));
      this.within(undefined, begin);
    }
    const refused = this.#writes.find(({ settle }) => !settle);
    if (refused) this.refusal = this.rollBack().then(() => refused.ended);
  }

  /** What carries its edits of client state to other tabs. */
  get replicators(): Replicator[] {
    return [...new Set(this.#storeEdits.flatMap((each) => each.replicators))];
  }

  get #writes(): OpenWrite[] {
    return [this.#main, ...this.#storeEdits.map(({ write }) => write)];
  }

  /** Runs an action whose writes count as part of this one, in `activity` and `onError`. */
  within<Result>(signal: AbortSignal | undefined, action: () => Result): Result {
    const { record } = this.#main;
    return record ? actWithin(record, signal, action) : action();
  }

  /** Resolves when it has ended, and the reloads that it waits for are over. It never rejects. */
  get ended(): Promise<unknown> {
    return this.#main.ended.catch(() => {});
  }

  /** Takes the edits back, with the server's refusal if this tab got one. It never rejects. */
  rollBack(outcome?: Outcome): Promise<unknown> {
    if (outcome && "error" in outcome) this.#main.settle?.(false, outcome.error);
    return Promise.allSettled(this.#writes.map(({ settle, ended }) => (settle?.(false), ended)));
  }

  /** Ends it as a success. Without an answer, layers stay until new data replaces them. */
  deliver({ at, isOwn }: Delivery, outcome?: Outcome): Promise<unknown> {
    const { record, settle, succeeded } = this.#main;
    if (record) deliveryStamps.set(record, at);
    this.#hasAnswer = !!outcome && "answer" in outcome;
    settle?.(true, (outcome as { answer?: unknown } | undefined)?.answer);
    return Promise.all([succeeded, ...this.#storeEdits.map((each) => each.deliver(isOwn))]);
  }
}
