import { weakRef } from "@headwater/core/addon";
import { own } from "../values/plain";
import type { Keys } from "./keys";

/** A path's provider, as the index sees it. */
export interface Follower {
  follow(value: unknown): void;
}

interface Node {
  readonly below: Map<string, Node>;
  /** Weak, so that a provider that the engine has released can be collected. */
  readonly followers: Set<WeakRef<Follower>>;
}

const newNode = (): Node => ({ below: new Map(), followers: new Set() });

/** A tree of the paths in use, which lets a change skip every branch that it left alone. */
export class PathIndex {
  readonly #root = newNode();
  readonly #finalizer =
    globalThis.FinalizationRegistry &&
    new FinalizationRegistry<[Keys, WeakRef<Follower>]>((gone) => remove(this.#root, ...gone));

  /** The caller must hold `follower` for as long as it is to be told. */
  add(keys: Keys, follower: Follower): void {
    let node = this.#root;
    for (const key of keys) {
      if (!node.below.has(key)) node.below.set(key, newNode());
      node = node.below.get(key)!;
    }
    const ref = weakRef(follower);
    node.followers.add(ref);
    this.#finalizer?.register(follower, [keys, ref]);
  }

  /** Tells each path whose value differs. With `only`, nothing off that path is even compared. */
  update(previous: unknown, next: unknown, only: Keys = []): void {
    visit(this.#root, previous, next, only, 0);
  }
}

function visit(node: Node | undefined, before: unknown, after: unknown, only: Keys, at: number) {
  if (!node || Object.is(before, after)) return;
  for (const ref of node.followers) ref.deref()?.follow(after);
  // A list that grew or shrank has a new `length`, and perhaps its items in new places.
  const resized = Array.isArray(after) && after.length !== own(before, "length");
  const keys = at < only.length && !resized ? [only[at]!] : node.below.keys();
  for (const key of keys) {
    visit(node.below.get(key), own(before, key), own(after, key), resized ? [] : only, at + 1);
  }
}

function remove(node: Node, keys: Keys, ref: WeakRef<Follower>): void {
  const [key, ...rest] = keys;
  if (key === undefined) return void node.followers.delete(ref);
  const next = node.below.get(key)!;
  remove(next, rest, ref);
  if (!next.followers.size && !next.below.size) node.below.delete(key);
}
