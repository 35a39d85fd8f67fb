import type { Row } from "../model/model";

/** An id that is forgotten costs one request that finds nothing. */
const MOST = 10_000;

/** The ids that this scope deleted, so that `byId` needn't ask for them. */
export class DeletedIds {
  /** How many deletions there have been. */
  count = 0;
  readonly #order = new Map<string, number>();

  has(id: unknown): boolean {
    return this.#order.has(`${id}`);
  }

  add(id: unknown): void {
    this.forget(id);
    this.#order.set(`${id}`, ++this.count);
    if (this.#order.size > MOST) this.forget(this.#order.keys().next().value);
  }

  forget(id: unknown): void {
    this.#order.delete(`${id}`);
  }

  /** Forgets, and returns, the rows that are back: a list begun at `count` has them, so after. */
  revive(rows: readonly Row[], count: number): Row[] {
    if (!this.#order.size) return [];
    const back = rows.filter(({ id }) => (this.#order.get(`${id}`) ?? Infinity) <= count);
    for (const { id } of back) this.forget(id);
    return back;
  }
}

const byRoot = new WeakMap<object, DeletedIds>();

/** The deleted ids of a resource's root, or of one scope's twin of it. */
export function deletedIdsOf(root: object): DeletedIds {
  if (!byRoot.has(root)) byRoot.set(root, new DeletedIds());
  return byRoot.get(root)!;
}

export function forgetDeletedIds(root: object): void {
  byRoot.delete(root);
}
