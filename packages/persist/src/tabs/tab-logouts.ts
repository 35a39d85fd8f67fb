// A tab learns of a logout from its message. If that is lost, it learns from the storage, or from
// the next message of a tab that did follow the logout.
import type { Scope } from "@headwater/core";
import { type Channel, openChannel } from "../common/channel";
import { type LogoutListener, type Logouts, logoutsOf } from "../common/logouts";
import { markMoment } from "../common/moments";
import { newStamp, witness } from "../common/stamps";
import type { History } from "./history";
import { type DataMessage, readMessage, type ResetMessage, writeMessage } from "./tab-messages";

export interface TabLogoutSettings {
  readonly scope: Scope;
  readonly channel: string;
  readonly history: History;
  post(message: ResetMessage): void;
  /** Resets this tab, for another's logout. */
  reset(at: number, forgetsUser: boolean, refetch: boolean): void;
  /** Posts this tab's client state, which some tab lacks. */
  postState(): void;
}

/** Keeps this tab on the same side of the last logout as the others, and greets those that open. */
export class TabLogouts implements LogoutListener {
  /** Where tabs that have just opened are greeted. Older releases don't listen here. */
  readonly #door: Channel;
  readonly #openedAt: number;
  /** The stamp of the first `welcome` that this tab gave or got. */
  #welcomedAt: number | undefined;
  /** The clock as this tab opened, less a timer that is never put back. */
  readonly #clockOffset = Date.now() - performance.now();
  /** The date at which this tab opened, by the clock as it is now, and as it was then. */
  readonly #opening = markMoment();
  readonly #openingDate = this.#opening();
  /** The last logout that this tab followed. The storage and a message may both tell of it. */
  #followed: number | undefined;
  readonly #logouts: Logouts;

  constructor(readonly settings: TabLogoutSettings) {
    this.#openedAt = settings.history.since;
    this.#door = openChannel(`headwater/joining/${settings.channel}`, (text) => this.#hear(text));
    this.#door.post(writeMessage({ type: "hello", at: this.#openedAt }));
    this.#logouts = logoutsOf(settings.scope);
    this.#logouts.listeners.add(this);
  }

  stop(): void {
    this.#logouts.listeners.delete(this);
    this.#door.close();
  }

  /** Tells the others of this tab's logout. */
  announce(at: number): void {
    const { history, post } = this.settings;
    const { resetAt } = history;
    history.reset(at);
    post({ type: "reset", at, resetAt, ...this.#logouts.refetchOf(at) });
  }

  restamped(at: number): void {
    this.#logouts.noteOwn(at);
    this.announce(at);
  }

  /** A logout's message has come. */
  told({ at, resetAt, refetch }: ResetMessage): void {
    // It can come after the storage has told of a later logout. An older release, which sends no
    // `resetAt`, goes by the clock alone, so its stamp may be early though its logout is new.
    const isPast = resetAt !== undefined && at <= this.#logouts.storedAt;
    if (at !== this.#followed && !isPast) this.#follow(at, true, refetch !== false);
  }

  missed(at: number): void {
    this.#catchUp(at, this.#cameFirst(at));
  }

  /** Takes note of a logout that no message has told of. What this tab holds must be from after it. */
  preceded(at: number): void {
    const { history, postState } = this.settings;
    if (at <= history.resetAt) return;
    const cameFirst = this.#cameFirst(at);
    if (!cameFirst || this.#logouts.hasTakenData) return this.#catchUp(at, cameFirst);
    history.reset(at);
    // The other tabs have ignored what this one posted so far.
    postState();
  }

  /** Calls `take` if the sender is on this side of the last logout, once this tab has followed that. */
  admit(message: DataMessage, take: () => void): void {
    const { since, resetAt } = message;
    if (resetAt) this.#logouts.note(resetAt, message);
    this.#whenSettled(() => {
      this.preceded(resetAt ?? 0);
      if ((resetAt ?? since) < this.settings.history.resetAt) return;
      this.#logouts.hasTakenData = true;
      take();
    });
  }

  /** A sender may have missed a logout that the storage is about to tell of, so that goes first. */
  #whenSettled(work: () => void): void {
    const { unsettled, listeners } = this.#logouts;
    if (unsettled) void unsettled.then(() => this.#whenSettled(work));
    else if (listeners.has(this)) work();
  }

  /** Whether a logout came before this tab opened, and so before its user signed in. */
  #cameFirst(at: number): boolean {
    // If the clock has been put back since, a newer tab's stamps can be earlier by that much.
    const putBackBy = this.#openingDate - this.#opening();
    const isEarlier = at <= this.#openedAt - putBackBy;
    return !this.settings.history.resetAt && (isEarlier || this.#isAhead(at));
  }

  /** Whether a stamp is from before the clock was put back, and that was before this tab opened. */
  #isAhead(stamp: number): boolean {
    // While stamps are ahead of the clock, so are those of new logouts. But the storage would have
    // told of an old one, and one that comes after a greeting is new.
    if (this.#logouts.hasReadRecord || stamp > (this.#welcomedAt ?? Infinity)) return false;
    return stamp > Math.max(Date.now(), this.#clockOffset + performance.now()) + 1;
  }

  /** A tab that opened after the logout is the next user's already, and only drops what it took in. */
  #catchUp(at: number, cameFirst: boolean): void {
    this.#follow(at, !cameFirst, cameFirst || (this.#logouts.refetchOf(at).refetch ?? true));
  }

  #follow(at: number, forgetsUser: boolean, refetch: boolean): void {
    this.#followed = at;
    this.#logouts.relay(at, () => this.settings.reset(at, forgetsUser, refetch));
  }

  #hear(text: unknown): void {
    const { history, postState } = this.settings;
    const message = readMessage(text);
    if (message?.type === "hello") {
      witness(message.at);
      const { resetAt } = history;
      const refetch = this.#logouts.refetchOf(resetAt);
      const at = newStamp();
      this.#welcomedAt ??= at;
      this.#door.post(
        writeMessage({ type: "welcome", at, greeted: message.at, resetAt, ...refetch }),
      );
      postState();
    } else if (message?.type === "welcome") {
      witness(message.at);
      this.#logouts.note(message.resetAt, message);
      if (message.greeted !== this.#openedAt) return;
      this.#welcomedAt ??= message.at;
      this.#whenSettled(() => this.preceded(message.resetAt));
    }
  }
}
