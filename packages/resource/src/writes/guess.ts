// What an optimistic write shows of one record, until its answer comes.
import type { Edit } from "@headwater/core";
import { recordUpdate, replaceUpdates, share, type Update } from "@headwater/core/addon";
import type { Member } from "../family";
import type { Row } from "../model/model";
import type { Change } from "./change";
import type { Holder } from "./places";

/** The guesses on show under each root, by the record's id, oldest first. */
const byRoot = new WeakMap<Member, Map<string, Set<Guess>>>();

/**
 * A row that joins a list takes along the record as it was on show, with the guesses before this
 * one. So when one of those is refused, each later guess is made again without it.
 */
export class Guess {
  /** The update that shows it in each provider. */
  readonly updates = new Map<Member, Update>();
  readonly #key: string;

  /** @param before The record that `change` was made to, if it existed and was cached. */
  constructor(
    private readonly root: Member,
    private before: Row | undefined,
    private change: Change,
  ) {
    this.#key = `${change.id}`;
  }

  show(edit: Edit, holders: readonly Holder[]): void {
    const key = this.#key;
    const byId = byRoot.get(this.root) ?? new Map<string, Set<Guess>>();
    byRoot.set(this.root, byId.set(key, (byId.get(key) ?? new Set()).add(this)));
    for (const [provider, place] of holders) {
      const update = recordUpdate({ place, key, change: this.change });
      // An earlier write may be hiding the row, and may yet be taken back.
      const { data } = provider.state;
      if (!provider.meta.pendingWrites && update(data) === data) continue;
      this.updates.set(provider, update);
      edit(provider, update);
    }
  }

  end(succeeded: boolean): void {
    const byId = byRoot.get(this.root);
    const guesses = byId?.get(this.#key);
    if (!guesses?.has(this)) return;
    const all = succeeded ? [] : [...guesses];
    guesses.delete(this);
    if (!guesses.size) byId!.delete(this.#key);
    Guess.#makeAgain(all.slice(all.indexOf(this) + 1), this.before);
  }

  /** Makes each guess on top of the one before it, and the first on `record`. */
  static #makeAgain(guesses: readonly Guess[], record: Row | undefined): void {
    const replacements = new Map<Member, Map<Update, Update>>();
    for (const guess of guesses) {
      const { values, whole } = guess.change;
      // A create builds on no record.
      if (whole && !guess.before) break;
      guess.before = record;
      record = record && values ? { ...record, ...values } : undefined;
      // It has overwritten what was refused, so those after it are as they were.
      if (share(whole, record) === whole) break;
      const change = (guess.change = { ...guess.change, whole: record });
      for (const [provider, old] of guess.updates) {
        const update = recordUpdate({ ...old.record!, change });
        guess.updates.set(provider, update);
        replacements.set(provider, (replacements.get(provider) ?? new Map()).set(old, update));
      }
    }
    for (const [provider, updates] of replacements) replaceUpdates(provider, updates);
  }
}

export function forgetGuesses(root: Member): void {
  byRoot.delete(root);
}
