// What `persist` and `syncTabs` tell each other about the logouts of one scope.
import type { ScopeHandle } from "@headwater/core";
import { resetCount, wasResetToIdle } from "@headwater/core/addon";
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

/** What a message or a record says of the logout that it names. */
export interface Refetch {
  /** Subscribers are to read nothing afterwards. An older release ignores this, and reads again. */
  readonly refetch?: false;
}

export class Logouts {
  readonly listeners = new Set<LogoutListener>();
  /** While the storage has yet to say which logout came last: a promise that it has. */
  unsettled: Promise<void> | undefined;
  /** The storage has said which logout came last before this tab began, or that none did. */
  hasReadRecord = false;
  /** The scope has taken data from the storage or another tab, which a logout must clear. */
  hasTakenData = false;
  /** The latest logout that the scope was reset for, and that the storage has in its place. */
  storedAt = 0;
  /** The stamps of the logouts that are known to have had `refetch: false`. */
  readonly #idle = new Set<number>();
  #relayed: number | undefined;
  #last: (Logout & { resets: number }) | undefined;

  constructor(readonly scope: ScopeHandle) {}

  /** Has other tabs' data wait until `work` has settled. */
  waitFor(work: Promise<unknown>): void {
    const end = (): void => void (this.unsettled === unsettled && (this.unsettled = undefined));
    const unsettled: Promise<void> = (this.unsettled = work.then(end, end));
  }

  /**
   * Notes whether a logout leaves subscribers idle. That goes wherever its stamp does: the last
   * user's cookie may still work, so a tab that learns of it late must not read again either.
   */
  note(at: number, { refetch }: Refetch): void {
    if (refetch === false) this.#idle.add(at);
  }

  refetchOf(at: number): Refetch {
    return this.#idle.has(at) ? { refetch: false } : {};
  }

  /** Notes that the scope's latest reset has this stamp. */
  noteOwn(at: number): void {
    if (wasResetToIdle(this.scope)) this.#idle.add(at);
  }

  /** In a plugin's `reset`: the logout that is under way. */
  current(): Logout {
    const resets = resetCount(this.scope);
    if (this.#last?.resets !== resets) {
      this.#last = { resets, at: this.#relayed ?? uniqueStamp(), isRelayed: !!this.#relayed };
      this.noteOwn(this.#last.at);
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
