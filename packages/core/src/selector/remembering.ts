import { alive, isFresh } from "../engine/cell";
import type { Cell, Run } from "../engine/model";
import { engine } from "../engine/shared";
import type { CleanOptions } from "../engine/source";
import { pass, together } from "../engine/wave";
import type { Attempt } from "./attempt";
import { Derivation } from "./derivation";
import type { Memo } from "./memo";

/** A `select`'s derivation, which keeps its function's last run. */
export class Remembering extends Derivation {
  memo: Memo | undefined;
  /** Only sources have been cleaned since the memo was the cached result. */
  trusted = false;
  /** It was cleaned only because a source was read again, after its `cacheTime` or a failure. */
  following = false;

  /** The memo that a new attempt may answer from. */
  recall(attempt: Attempt): Memo | undefined {
    attempt.fetches = true;
    attempt.follows = this.following;
    this.following = false;
    return this.trusted ? this.memo : undefined;
  }

  override cleaned(options: CleanOptions | undefined): void {
    if (options !== engine.fromSource) this.memo = undefined;
    else this.trusted ||= isFresh(this.cell);
    super.cleaned(options);
  }

  override supersede(): void {
    this.memo = undefined;
    super.supersede();
  }

  follow(source: Cell): void {
    if (this.evaluation || !this.armed) return;
    this.following = true;
    this.sourceCleaned(source);
  }
}

const follow = ({ derivation }: Cell, source: Cell): void =>
  (derivation as Partial<Remembering>).follow?.(source);

/** Cleans the `select`s over a source that a run has given new data, after its `cacheTime` or a failure. */
export function followRefresh({ cell, followers }: Run): void {
  // Two selectors could otherwise keep refreshing each other's lapsed sources for ever.
  if (!cell.dependents || followers?.some((each) => each.follows)) return;
  together(() => alive(cell.dependents).forEach((each) => pass(cell, each, follow, cell)));
}
