import type { Provider, ScopeHandle, Source, WriteArguments, WriteEdit } from "@headwater/core";
import type { OnError } from "../common/reporter";
import type { TextStorage } from "../storage/text-storage";
import type { OutboxFailure } from "./outbox-format";

/** What an action is given beside its payload. */
export interface OutboxArguments extends WriteArguments {
  /** The same at every attempt, in every tab. Send it, so that the server can ignore repeats. */
  readonly idempotencyKey: string;
}

/** One kind of write. */
export interface OutboxHandler<Payload> {
  /** Sends it. What this throws decides, by its `status`, whether it is sent again. */
  action: (payload: Payload, args: OutboxArguments) => unknown;
  /** Shows the change. It runs in every tab, and again after a reload. */
  optimistic?: (edit: WriteEdit, payload: Payload) => void;
  /** Stores the answer, in the tab that sent it. Annotate `answer` with what `action` gives. */
  confirm?: { stores(edit: WriteEdit, answer: unknown, payload: Payload): void }["stores"];
  /** Providers to empty once it is delivered, and not to fetch again. */
  removes?: readonly Source[] | ((payload: Payload) => readonly Source[]);
  /** The call's promise waits for the delivery or refusal, and for the reloads that follow. */
  waitForReload?: boolean;
  /** Anything, for the write's record. */
  meta?: unknown;
  /** Providers, or tags, to clean once it is delivered, beside those that only `optimistic` edits. */
  cleans?: readonly (Source | string)[] | ((payload: Payload) => readonly (Source | string)[]);
}

export interface OutboxOptions<Payloads> {
  /** Tells this outbox from others in the same storage and origin. */
  name: string;
  storage: TextStorage;
  handlers: { [Name in keyof Payloads]: OutboxHandler<Payloads[Name]> };
  /** The id of whoever is signed in. Entries are shown and sent only for the user who made them. */
  owner?: () => string | null | undefined;
  /** Ms before retry number `attempt`, from 1. Default: `Retry-After`, or backoff up to 30 s. */
  retryDelay?: number | ((attempt: number, error: unknown) => number);
  /** An attempt that takes longer than this many ms is aborted and retried. Default: 60,000. */
  timeout?: number;
  /** Told of damaged entries and storage failures. Default: `console.error`. */
  onError?: OnError;
  scope?: ScopeHandle;
}

/** The payload that each handler's action takes. */
export type PayloadsOf<Handlers> = {
  [Name in keyof Handlers]: Handlers[Name] extends {
    action: (payload: infer Payload, args: never) => unknown;
  }
    ? Payload
    : never;
};

interface EntryFields {
  /** Also its idempotency key. */
  readonly id: string;
  /** In epoch ms. */
  readonly createdAt: number;
  /** Why it failed or, while it is pending, why this tab's last attempt did. */
  readonly error: OutboxFailure | undefined;
}

/** A write in the outbox. `handler` is `undefined` for one that this release can't read or send. */
export type OutboxEntry<Payloads = Record<string, unknown>> = EntryFields &
  (
    | {
        [Name in keyof Payloads]: { readonly handler: Name; readonly payload: Payloads[Name] };
      }[keyof Payloads]
    | { readonly handler: undefined; readonly payload: unknown }
  );

/** A provider of some of an outbox's entries. */
export type EntryList<Payloads = Record<string, unknown>> = Provider<
  OutboxEntry<Payloads>[],
  Record<string, unknown>,
  unknown
>;

export interface OutboxControls<Payloads = Record<string, unknown>> {
  /** The entries still to be sent, in order. */
  readonly pending: EntryList<Payloads>;
  /** The entries that were refused or can't be sent. They stay until retried or discarded. */
  readonly failed: EntryList<Payloads>;
  /** Resolves when the stored entries are on show. It never rejects. */
  readonly ready: Promise<void>;
  /** Puts a failed entry at the end of the queue, with the same key. */
  retry(id: string): Promise<void>;
  /** Deletes an entry. The server may have taken a pending one already. */
  discard(id: string): Promise<void>;
  /** Asks `owner` again, reads the storage again, and ends any wait for a retry. */
  refresh(): Promise<void>;
  /** Stops sending and takes the changes off the screen. The entries stay stored. */
  stop(): void;
}

/** One method for each handler. It resolves with the entry's id once the entry is stored. */
export type Outbox<Payloads> = OutboxControls<Payloads> & {
  readonly [Name in keyof Payloads]: (
    ...args: undefined extends Payloads[Name]
      ? [payload?: Payloads[Name]]
      : [payload: Payloads[Name]]
  ) => Promise<string>;
};
