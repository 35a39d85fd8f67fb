import { type ReadObserver } from "@headwater/core/binding";

declare const observer: ReadObserver;
declare function computed<Value>(work: () => Value): () => Value;
declare function effect(work: () => void): void;
declare function untrack(work: () => void): void;
declare function onCleanup(work: () => void): void;

export function showSignals() {
  // #region signals
  const state = computed(() => observer.get());
  effect(() => untrack(observer.prepare()));
  onCleanup(observer.stop);
  // #endregion
}
