import { pollOthers } from "../engine/leases";
import type { ScopeState } from "../engine/model";
import { scopeFeature } from "../engine/shared";
import { Deferred, quiet } from "../values/deferred";
import { isOnWorkers } from "../values/workers";

/** Resolves when nothing in the scope is loading, or about to. */
export async function settled(scope: ScopeState): Promise<void> {
  do {
    if (scope.running) {
      const waiting = scopeFeature(scope, "settling", () => new Set<Deferred<void>>());
      const idle = new Deferred<void>();
      waiting.add(idle);
      scope.onIdle = () => waiting.forEach((each) => waiting.delete(each) && each.resolve());
      await (isOnWorkers ? Promise.race([idle.promise, pollOthers(scope)]) : idle.promise);
    }
    // Code that awaited the last read may be about to start the next.
    await quiet();
  } while (scope.running);
}
