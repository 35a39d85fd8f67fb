import type { ScopeHandle } from "@headwater/core";
import { appState, backoff, later } from "@headwater/core/addon";
import { takeLock } from "../common/locks";
import type { OnError } from "../common/reporter";
import { storageFailure } from "../storage/text-storage";
import { runAttempt } from "./attempt";
import type { Item } from "./entries";
import type { Outcome } from "./entry-write";
import { failureOf } from "./outbox-format";
import type { Queue } from "./queue";
import { isTemporary } from "./retry-rules";

export interface SenderSettings {
  readonly queue: Queue;
  /** `undefined` if no other tab can see these entries. */
  readonly lock: string | undefined;
  readonly scope: ScopeHandle;
  readonly timeout: number;
  readonly onError: OnError;
  /** Whether the queue's owner is still the one signed in. If not, it has stopped this sender. */
  isOwner(): boolean;
  act(item: Item, signal: AbortSignal): unknown;
  /** The server has taken or refused an entry. */
  onOutcome(id: string, outcome: Outcome): void;
  retryDelay(attempt: number, error: unknown): number;
}

/**
 * Sends one owner's entries, one at a time. Every tab that knows of an unsent entry waits for the
 * same lock, so whenever the sending tab goes, the next takes over.
 */
export class Sender {
  readonly #stopped = new AbortController();
  #isRunning = false;
  /** Ends the present wait. */
  #wake: (() => void) | undefined;
  /** The entry that it is sending, or waiting to send again. */
  #current: string | undefined;

  constructor(readonly settings: SenderSettings) {}

  /** Call it whenever the queue changes. */
  poke(): void {
    if (this.#current && this.settings.queue.entries.head?.id !== this.#current) this.#wake?.();
    if (this.#isRunning || !this.#hasWork) return;
    this.#isRunning = true;
    void this.#run().finally(() => {
      this.#isRunning = false;
      this.poke();
    });
  }

  /** Ends any wait for a retry. */
  hurry(): void {
    this.#wake?.();
    this.poke();
  }

  stop(): void {
    this.#stopped.abort();
    this.#wake?.();
  }

  get #hasWork(): boolean {
    return !this.#stopped.signal.aborted && appState().online && !!this.settings.queue.entries.head;
  }

  async #run(): Promise<void> {
    const { queue, lock, isOwner } = this.settings;
    const release = lock ? await takeLock(lock, { signal: this.#stopped.signal }) : undefined;
    try {
      // The last sender may have gone before it could tell anyone what it had done.
      await this.#insist(() => queue.catchUp());
      let attempt = 0;
      while (this.#hasWork) {
        const { id } = queue.entries.head!;
        attempt = id === this.#current ? attempt + 1 : 1;
        this.#current = id;
        await this.#insist(() => queue.check(id));
        // Nothing may come between asking who is signed in and acting with their credentials.
        if (isOwner() && this.#hasWork && queue.entries.head!.id === id)
          await this.#send(queue.entries.head!, attempt);
      }
    } finally {
      this.#current = undefined;
      release?.();
    }
  }

  async #send(item: Item, attempt: number): Promise<void> {
    const { queue, scope, timeout, act, isOwner, onOutcome, retryDelay } = this.settings;
    try {
      const settings = { scope, timeout, session: this.#stopped.signal, checkOwner: isOwner };
      onOutcome(item.id, { answer: await runAttempt((signal) => act(item, signal), settings) });
    } catch (error) {
      // A refusal that comes as the owner signs out may be for want of their credentials.
      if (!isOwner()) return;
      if (!isTemporary(error)) {
        onOutcome(item.id, { error });
        return this.#insist(() => queue.fail(item.id, failureOf(error)));
      }
      queue.noteError(item, error);
      if (this.#hasWork && queue.entries.head!.id === item.id)
        await this.#pause(retryDelay(attempt, error));
      return;
    }
    await this.#insist(() => queue.remove(item));
  }

  /** Repeats a storage step until it works. To go on without it could repeat or reorder writes. */
  async #insist(step: () => Promise<unknown>): Promise<void> {
    for (let attempt = 1; ; attempt++) {
      try {
        return void (await step());
      } catch (cause) {
        if (attempt === 1)
          this.settings.onError(
            storageFailure("the outbox can't use its storage, and will try again", cause),
          );
      }
      if (this.#stopped.signal.aborted) return;
      await this.#pause(backoff(attempt));
    }
  }

  #pause(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        stopTimer();
        this.#wake = undefined;
        resolve();
      };
      const stopTimer = later(ms, wake);
      this.#wake = wake;
    });
  }
}
