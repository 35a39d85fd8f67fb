// What `persist` and `syncTabs` tell each other about the logouts of one scope.
import type { ScopeHandle } from "@headwater/core";
import { resetCount } from "@headwater/core/addon";
import { uniqueStamp } from "./stamps";

export interface Logout {
  /** Its stamp, which is the same in every tab. */
  readonly at: number;
  /** It was made in another tab, and this one is following it. */
  readonly isRelayed: boolean;
}

/** What the storage has shown of logouts. */
export interface LogoutListener {
  /** The last logout from before this tab began. */
  preceded(at: number): void;
  /** A logout that this tab wasn't told of. */
  missed(at: number): void;
  /** This tab's logout had too early a stamp, since the clock was put back. It now has this one. */
  restamped(at: number): void;
}

export class Logouts {
  readonly listeners = new Set<LogoutListener>();
  /** While the storage has yet to say which logout came last: a promise that it has. */
  unsettled: Promise<void> | undefined;
  /** The scope has taken data from the storage or another tab, which a logout must clear. */
  hasTakenData = false;
  /** The latest logout that the scope was reset for, and that the storage has in its place. */
  storedAt = 0;
  #relayed: number | undefined;
  #last: (Logout & { resets: number }) | undefined;

  constructor(readonly scope: ScopeHandle) {}

  /** Has other tabs' data wait until `work` has settled. */
  waitFor(work: Promise<unknown>): void {
    const end = (): void => void (this.unsettled === unsettled && (this.unsettled = undefined));
    const unsettled: Promise<void> = (this.unsettled = work.then(end, end));
  }

  /** In a plugin's `reset`: the logout that is under way. */
  current(): Logout {
    const resets = resetCount(this.scope);
    if (this.#last?.resets !== resets) {
      this.#last = { resets, at: this.#relayed ?? uniqueStamp(), isRelayed: !!this.#relayed };
    }
    return this.#last;
  }

  /** Runs `work`, in which any reset follows another tab's logout. */
  relay(at: number, work: () => void): void {
    this.#relayed = at;
    try {
      work();
    } finally {
      this.#relayed = undefined;
    }
  }
}

const byScope = /* @__PURE__ */ new WeakMap<ScopeHandle, Logouts>();

export function logoutsOf(scope: ScopeHandle): Logouts {
  if (!byScope.has(scope)) byScope.set(scope, new Logouts(scope));
  return byScope.get(scope)!;
}
