import { origin, type ScopeHandle } from "@headwater/core";
import { defineIn, isSubscribed, later, setDataOf } from "@headwater/core/addon";
import type { Item } from "./entries";
import { failureOf } from "./outbox-format";
import type { EntryList, OutboxEntry } from "./outbox-types";
import type { SortedList } from "./sorted-list";

/** A longer list isn't copied at each change, or filling and draining it would be quadratic. */
const SHORT = 200;
/** Its changes are published together, after this many ms. */
const BATCH_TIME = 50;

function entryOf(item: Item): OutboxEntry {
  const { id, createdAt, handler, payload, failure, obstacle, lastError } = item;
  const error = obstacle ? failureOf(obstacle) : (failure ?? lastError);
  return { id, createdAt, payload, error, handler: obstacle ? undefined : handler };
}

/** A provider of some of the outbox's entries. It has no id, so it is never saved or shared. */
export class Listing {
  readonly provider: EntryList;
  #list: SortedList<Item> | undefined;
  #version = 0;
  /** Present while the provider is behind the list. */
  #stopTimer: (() => void) | undefined;

  constructor(scope: ScopeHandle, label: string, loaded: () => Promise<unknown>) {
    // A definition in the default scope would outlive a request's scope, since roots are never released.
    const provider: EntryList = defineIn(scope, () =>
      // The outbox begins to load a microtask after it is made, and a read may come before that.
      origin(async () => (await Promise.resolve().then(loaded), this.#entries()), {
        initialState: { data: [] as OutboxEntry[] },
        tags: "outbox",
        // The devtools show this in place of an id.
        ...{ "~label": label },
      }),
    );
    const base = Object.getPrototypeOf(provider) as EntryList;
    // Whoever asks gets the present list. A look at `state` must call no subscriber, though, since
    // it may be made during a render.
    this.provider = Object.defineProperties(provider, {
      read: {
        value: () => (this.#catchUp(), base.read.call(provider)),
        writable: true,
        configurable: true,
      },
      state: {
        get: () => {
          if (this.#stopTimer && !isSubscribed(provider)) this.#catchUp();
          return Reflect.get(base, "state", provider);
        },
        configurable: true,
      },
    });
  }

  /** Follows a list, which is missing while no one is signed in. */
  show(list: SortedList<Item> | undefined): void {
    const isSameList = list === this.#list;
    const isUnchanged = isSameList && (list?.version ?? 0) === this.#version;
    this.#list = list;
    this.#version = list?.version ?? 0;
    if (isUnchanged) return;
    if (isSameList && list!.size > SHORT)
      this.#stopTimer ??= later(BATCH_TIME, () => this.#publish());
    else this.#publish();
  }

  /** Forgets the list without a word, for a scope that has been disposed of. */
  close(): void {
    this.#stopTimer?.();
    this.#stopTimer = this.#list = undefined;
  }

  #entries(): OutboxEntry[] {
    return this.#list?.toArray().map(entryOf) ?? [];
  }

  #catchUp(): void {
    if (this.#stopTimer) this.#publish();
  }

  #publish(): void {
    this.#stopTimer?.();
    this.#stopTimer = undefined;
    const entries = this.#entries();
    if (entries.length || this.provider.state.data?.length) setDataOf(this.provider, entries);
  }
}
