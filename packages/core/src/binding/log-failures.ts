import { cellOf } from "../engine/cell";
import { withSources } from "../engine/reach";
import { featureState } from "../engine/shared";
import type { Source } from "../engine/source";
import { isAbortError } from "../values/errors";

/** The provider to name. A `derive` seldom has an id, so its failed source is named in its place. */
function culprit(provider: Source, error: unknown): { id: string } {
  const cell = cellOf(provider);
  const behind = cell.derivation?.view && !cell.root.options.id ? withSources([cell]) : [];
  return [...behind].find((each) => !each.derivation?.view && each.state.error === error) ?? cell;
}

/**
 * An `onRead` for `watch` that logs each failure once, however many components share it.
 * Cancellations aren't failures. `name` is the binding's package.
 */
export const logFailures =
  (name: string, provider: Source) =>
  (read: Promise<unknown>): void =>
    void read.catch((error: Error | undefined) => {
      // Known by the state that it left: a reason may be a primitive, or be thrown again later.
      const logged = featureState("logged", () => new WeakSet());
      if (isAbortError(error) || logged.has(provider.state)) return;
      logged.add(provider.state);
      let reason: string = typeof error;
      try {
        reason = String(error?.message ?? error);
      } catch {
        // It has no text, as with an object that has no prototype.
      }
      console.error(`${name}: Error "${reason}" in provider "${culprit(provider, error).id}"`);
    });
