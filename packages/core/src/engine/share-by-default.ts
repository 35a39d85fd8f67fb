import { SHARES } from "./accept";
import type { Source } from "./source";

/** Turns `share` on by default for exactly this class, and not for an app's subclass of it. */
export function shareByDefault(kind: abstract new (...args: never[]) => Source): void {
  (kind as { [SHARES]?: unknown })[SHARES] = kind;
}
