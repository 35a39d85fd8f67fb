import { cellOf, isWatched } from "../engine/cell";
import type { Cell, EnginePlugin } from "../engine/model";
import { attach } from "../engine/shared";
import { soon } from "../values/deferred";
import type { Write } from "./pending-write";
import { writesOf } from "./scope-writes";

/**
 * Whether the cell's reload has been put off for a later write. An earlier one isn't waited for:
 * its action may be awaiting this very write.
 */
function awaitsLaterWrite({ overlay, scope }: Cell, { parts }: Write): boolean {
  if (!overlay?.pendingWrites) return false;
  const blockers = ([...writesOf(scope).pending] as Write[]).filter((other) =>
    other.stacks.some((stack) => stack === overlay),
  );
  return !!blockers.length && blockers.every((other) => other.parts.beganAt > parts.beganAt);
}

/** Resolves when the subscribed providers that a write cleaned have new data, or never will. */
export function reloadsOf(write: Write): Promise<void> {
  const { cleaned, writer } = write.parts;
  const scopes = new Set([...cleaned].map(({ scope }) => scope));
  return new Promise((resolve) => {
    let isDue = false;
    const check = (): void => {
      isDue = false;
      // Only the first that is still awaited matters, so each cell is passed over once.
      for (const cell of cleaned) {
        if ((cell.runs || awaitsLaterWrite(cell, write)) && isWatched(cell)) return;
        cleaned.delete(cell);
      }
      for (const scope of scopes) scope.plugins = scope.plugins.filter((each) => each !== plugin);
      resolve();
    };
    const checkSoon = (): void => {
      if (!isDue) soon(check);
      isDue = true;
    };
    const giveUp = (): void => (cleaned.clear(), checkSoon());
    const plugin: EnginePlugin = {
      // Under constant cleans a cell may never rest, so the first answer from after the write does.
      incoming(provider, data, order) {
        if (order > writer.succeededAt) cleaned.delete(cellOf(provider));
        return data;
      },
      changed(provider, change) {
        const cell = cellOf(provider);
        if (change === "readError" && cell.resultOrder > writer.succeededAt) cleaned.delete(cell);
        checkSoon();
      },
      usageChanged: checkSoon,
      wrote: checkSoon,
      reset: giveUp,
      disposed: giveUp,
    };
    for (const scope of scopes) attach(scope, plugin);
    checkSoon();
  });
}
