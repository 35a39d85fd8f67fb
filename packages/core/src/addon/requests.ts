// How an addon stops requests that it didn't make itself, as the outbox does when the user changes.
import type { WriteRecord } from "../engine/plugin";
import { featureState } from "../engine/shared";
import { type PluginProvider, providerOf } from "../provider/plugin";
import { abortWith } from "../values/abort";
import { contain } from "../values/errors";
import type { Write } from "../writes/pending-write";

const guards = (): Set<() => void> => featureState("requestGuards", () => new Set());

/**
 * Has `guard` called just before each attempt of any request, in any scope. It stops one by aborting
 * that request's signal. Returns its remover.
 */
export function addRequestGuard(guard: () => void): () => void {
  const own = (): void => guard();
  guards().add(own);
  return () => void guards().delete(own);
}

/** For an origin that sends: call it before each attempt, and send nothing if the signal aborts. */
export function runRequestGuards(): void {
  for (const guard of guards()) contain(guard);
}

/** Aborts the signal that a write's action was given, if the write is still pending. */
export function abortWrite(write: WriteRecord, reason: unknown): void {
  if (write.status === "pending") abortWith((write as Write).controller, reason);
}

/**
 * In a plugin's `wrote`: the providers that took the write's answer. No clean may follow for them, so
 * an outside cache that doesn't store `setData` must drop its copies now.
 */
export const confirmedBy = (write: WriteRecord): PluginProvider[] =>
  (write as Write).parts.confirmed.map(providerOf);
