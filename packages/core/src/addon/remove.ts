import { cellOf, withDescendants } from "../engine/cell";
import { leaveIdle } from "../engine/idle";
import type { Source } from "../engine/source";
import { together } from "../engine/wave";

/** Empties a provider and its descendants and leaves them idle, as a write's `removes` does. */
export function emptyProvider(provider: Source): void {
  together(() => withDescendants([cellOf(provider)]).forEach(leaveIdle));
}
