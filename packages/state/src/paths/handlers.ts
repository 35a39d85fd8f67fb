// A path's provider is a child of its store, known by a query. A query can't hold functions, so it
// holds numbers that stand for them.
import { weakRef } from "@headwater/core/addon";
import { assertFunction } from "../values/refusal";

/** What a path does to a value on its way in and out. */
export interface PathHandlers<Stored = unknown, Shown = Stored> {
  /** Returns what is stored. To refuse a write, return `previous` or throw. */
  beforeWrite?(next: Stored, previous: Stored): Stored;
  /** Returns what is shown. It runs only when the stored value has changed. */
  onRead?(value: Stored): Shown;
}

/** The query of a path's provider. */
export interface PathQuery {
  path: readonly string[];
  beforeWrite?: number;
  onRead?: number;
}

const numbers = /* @__PURE__ */ new WeakMap<object, number>();
const handlers = /* @__PURE__ */ new Map<number | undefined, WeakRef<object>>();
let finalizer: FinalizationRegistry<number> | undefined;
let count = 0;

export function numberOf(handler: object | undefined, id: string): number | undefined {
  if (handler === undefined) return;
  if (!numbers.has(handler)) {
    assertFunction(handler, "a path's handler", id);
    numbers.set(handler, ++count);
    handlers.set(count, weakRef(handler));
    finalizer ??= globalThis.FinalizationRegistry && new FinalizationRegistry(forget);
    finalizer?.register(handler, count);
  }
  return numbers.get(handler);
}

const forget = (number: number): void => void handlers.delete(number);

export const handlersOf = ({ beforeWrite, onRead }: PathQuery): PathHandlers =>
  ({
    beforeWrite: handlers.get(beforeWrite)?.deref(),
    onRead: handlers.get(onRead)?.deref(),
  }) as PathHandlers;
