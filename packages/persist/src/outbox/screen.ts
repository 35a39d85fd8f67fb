import { addPlugin, type ScopeHandle, together, write, type WriteRecord } from "@headwater/core";
import type { OnError } from "../common/reporter";
import { deliveryStamps } from "../common/stamps";
import type { Stored } from "./outbox-format";
import type { OutboxHandler } from "./outbox-types";

interface Shown {
  /** Missing if the write never began, as its handler threw. */
  readonly settle: ((succeeded: boolean) => void) | undefined;
  readonly record: WriteRecord | undefined;
  readonly ended: Promise<unknown>;
}

/** Blank layers change nothing, but have the providers that they are on cleaned. */
type Layering = "real" | "blank" | "none";

/** Shows pending entries, each as a `write` that stays open until the entry's fate is known. */
export class Screen {
  /** In the order of their layers. */
  readonly #shown = new Map<string, Shown>();
  #wanted: readonly Stored[] = [];
  /** Some layers are coming off, to go on again in another order. */
  #lifting = false;

  constructor(
    readonly name: string,
    readonly handlers: ReadonlyMap<string, OutboxHandler<unknown>>,
    readonly scope: ScopeHandle,
    readonly onError: OnError,
  ) {}

  /** Shows a new entry on top. If its handler throws, it gives a promise that rejects with that. */
  add(entry: Stored): Promise<unknown> | undefined {
    const shown = this.#begin(entry, "real");
    if (!shown.settle) return shown.ended;
    this.#shown.set(entry.id, shown);
    return undefined;
  }

  /** Makes the layers those of these entries, in this order. Any others are rolled back. */
  arrange(wanted: readonly Stored[]): void {
    this.#wanted = wanted;
    if (this.#lifting) return;
    const ids = new Set(wanted.map(({ id }) => id));
    const lifted: Promise<unknown>[] = [];
    let inPlace = 0;
    for (const [id, shown] of this.#shown) {
      if (!lifted.length && id === wanted[inPlace]?.id) inPlace++;
      else {
        this.#shown.delete(id);
        shown.settle?.(false);
        if (ids.has(id)) lifted.push(shown.ended);
      }
    }
    if (!lifted.length)
      return together(() => wanted.slice(inPlace).forEach((entry) => this.#show(entry)));
    // A write takes some microtasks to end, so no frame is painted without these.
    this.#lifting = true;
    void Promise.allSettled(lifted).then(() => {
      this.#lifting = false;
      this.arrange(this.#wanted);
    });
  }

  /** Ends an entry's write as a success. Its layers stay until new data replaces them. */
  async delivered(entry: Stored, at: number): Promise<void> {
    // One that was never on show may be in the data already, so it only cleans.
    const shown = this.#shown.get(entry.id) ?? this.#begin(entry, "blank");
    this.#shown.delete(entry.id);
    if (shown.record) deliveryStamps.set(shown.record, at);
    shown.settle?.(true);
    await shown.ended.catch(this.onError);
  }

  #show(entry: Stored): void {
    const refusal = this.add(entry);
    if (!refusal) return;
    // It was accepted, and is sent all the same.
    refusal.catch(this.onError);
    this.#shown.set(entry.id, this.#begin(entry, "none"));
  }

  #begin(entry: Stored, layers: Layering): Shown {
    const { optimistic, cleans } = this.handlers.get(entry.handler)!;
    const { payload } = entry;
    let settle: Shown["settle"];
    let record: WriteRecord | undefined;
    const action = (): Promise<void> =>
      new Promise(
        (resolve, reject) => (settle = (succeeded) => (succeeded ? resolve() : reject())),
      );
    const stopLooking = addPlugin({ wrote: (each) => void (record ??= each) }, this.scope);
    const ended = (async () =>
      write(action, {
        scope: this.scope,
        name: `${this.name}.${entry.handler}`,
        cleans: typeof cleans === "function" ? cleans(payload) : cleans,
        optimistic: (edit) => {
          if (layers === "real") optimistic?.(edit, payload);
          if (layers === "blank")
            optimistic?.((provider) => edit(provider, (data) => data), payload);
        },
      }))();
    stopLooking();
    ended.catch(() => {});
    return { settle, record, ended };
  }
}
