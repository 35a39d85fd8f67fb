import { type ScopeHandle, together } from "@headwater/core";
import type { Replicator } from "../common/replicators";
import type { OnError } from "../common/reporter";
import { newStamp } from "../common/stamps";
import type { Entries } from "./entries";
import { type Delivery, EntryWrite, type Layering, type Outcome } from "./entry-write";
import type { Stored } from "./outbox-format";
import type { OutboxHandler } from "./outbox-types";

/** Shows pending entries, each as a `write` that stays open until the entry's fate is known. */
export class Screen {
  /** In the order of their layers. */
  readonly #shown = new Map<string, EntryWrite>();
  #entries: Entries | undefined;
  /** The answer or refusal of the entry that this tab sent last. It sends one at a time. */
  #last: { id: string; outcome: Outcome } | undefined;
  /** The calls that wait for their entries' ends, by id. */
  readonly #waiting = new Map<string, (ended?: Promise<unknown>) => void>();
  /** While some layers are coming off, to go on again in another order: the end of that. */
  #lifting: Promise<void> | undefined;

  constructor(
    readonly name: string,
    readonly handlers: ReadonlyMap<string, OutboxHandler<unknown>>,
    readonly scope: ScopeHandle,
    readonly onError: OnError,
  ) {}

  /** Shows a new entry on top. If its handler throws, it gives a promise that rejects with that. */
  add(entry: Stored): Promise<unknown> | undefined {
    const shown = this.#begin(entry, "real");
    if (!shown.refusal) this.#shown.set(entry.id, shown);
    return shown.refusal;
  }

  /** Makes the layers those of the pending entries, in their order. Any others are rolled back. */
  follow(entries: Entries | undefined): void {
    const changes = entries?.takeChanges();
    const isOther = entries !== this.#entries;
    this.#entries = entries;
    if (isOther) this.#last = undefined;
    for (const id of isOther || !changes ? [...this.#waiting.keys()] : changes.ids) {
      if (!entries?.pendingWith(id)) this.#release(id);
    }
    if (isOther || !changes || changes.isReordered || this.#lifting) return this.#arrange();
    for (const id of changes.ids) {
      const entry = entries!.pendingWith(id);
      if (!entry) void this.#hide(id);
      else if (!this.#shown.has(id)) this.#show(entry);
    }
  }

  /** Ends an entry's write as a success. */
  async delivered(entry: Stored, delivery: Delivery): Promise<void> {
    // One that was never on show may be in the data already, so it only cleans.
    const shown = this.#shown.get(entry.id) ?? this.#begin(entry, "blank");
    this.#shown.delete(entry.id);
    this.#release(entry.id, shown.ended);
    const outcome = this.#takeOutcome(entry.id);
    await (shown.refusal ?? shown.deliver(delivery, outcome)).catch(this.onError);
  }

  /** Cleans what an entry changes, since the server may have it though it has been discarded. */
  doubt(entry: Stored): void {
    const blank = this.#begin(entry, "doubt");
    void (blank.refusal ?? blank.deliver({ at: newStamp(), isOwn: false })).catch(this.onError);
  }

  /** Runs one attempt's action, as part of the entry's write. */
  act(id: string, signal: AbortSignal, action: () => unknown): unknown {
    const shown = this.#shown.get(id);
    return shown ? shown.within(signal, action) : action();
  }

  /** Keeps the server's last word on an entry until its write ends. */
  conclude(id: string, outcome: Outcome): void {
    this.#last = { id, outcome };
  }

  /** Resolves when an entry is no longer pending, and its write has ended. It never rejects. */
  ended(id: string): Promise<unknown> {
    return new Promise((resolve) => this.#waiting.set(id, resolve));
  }

  #release(id: string, ended?: Promise<unknown>): void {
    this.#waiting.get(id)?.(ended);
    this.#waiting.delete(id);
  }

  #takeOutcome(id: string): Outcome | undefined {
    const last = this.#last;
    if (last?.id !== id) return;
    this.#last = undefined;
    return last.outcome;
  }

  /** What carries an entry's edits of client state to other tabs. */
  replicatorsOf(id: string): Replicator[] {
    return this.#shown.get(id)?.replicators ?? [];
  }

  /** While layers are being put in another order, a promise of the end of that. */
  get lifting(): Promise<void> | undefined {
    return this.#lifting;
  }

  #arrange(): void {
    if (this.#lifting) return;
    const entries = this.#entries;
    const wanted = entries?.pending.toArray() ?? [];
    const lifted: Promise<unknown>[] = [];
    let inPlace = 0;
    for (const id of this.#shown.keys()) {
      if (!lifted.length && id === wanted[inPlace]?.id) inPlace++;
      else if (entries?.pendingWith(id)) lifted.push(this.#hide(id)!);
      else void this.#hide(id);
    }
    if (!lifted.length)
      return together(() => wanted.slice(inPlace).forEach((entry) => this.#show(entry)));
    // A write takes some microtasks to end, so no frame is painted without these.
    this.#lifting = Promise.all(lifted).then(() => {
      this.#lifting = undefined;
      this.#arrange();
    });
  }

  #show(entry: Stored): void {
    const refusal = this.add(entry);
    if (!refusal) return;
    // It was accepted, and is sent all the same.
    refusal.catch(this.onError);
    const bare = this.#begin(entry, "none");
    bare.refusal?.catch(() => {});
    this.#shown.set(entry.id, bare);
  }

  #hide(id: string): Promise<unknown> | undefined {
    const shown = this.#shown.get(id);
    this.#shown.delete(id);
    return shown?.rollBack(this.#entries?.pendingWith(id) ? undefined : this.#takeOutcome(id));
  }

  #begin(entry: Stored, layering: Layering): EntryWrite {
    const handler = this.handlers.get(entry.handler)!;
    return new EntryWrite(this.scope, `${this.name}.${entry.handler}`, handler, entry, layering);
  }
}
