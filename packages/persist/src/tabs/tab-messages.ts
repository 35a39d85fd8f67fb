import { type Address, deserialize, serialize } from "@headwater/core";
import { needsSerializer } from "@headwater/core/addon";
import type { Refetch } from "../common/logouts";
import type { OnError } from "../common/reporter";
import { isStamp } from "../common/stamps";
import { mayBeReceipts, type Receipts } from "../state/receipts";
import { isStamps, type Stamps } from "../state/stamp-tree";

const VERSION = 1;

/** An address, and the stamp of what happened to it. */
export interface Stamped extends Address {
  readonly at: number;
}

/** Data for one provider: what an origin gave, before `parse`, or what `setData` was given. */
export interface DataMessage extends Stamped, Refetch {
  readonly type: "result" | "set";
  readonly data: unknown;
  /** When the sender began or was last reset, which tells if it had heard of a logout. */
  readonly since: number;
  /** The stamp of the sender's last logout, or 0. Older releases send none of the optional fields. */
  readonly resetAt?: number;
  /** When its fetch began, in epoch ms. */
  readonly startedAt?: number;
  /** For a result: the last cleans that its tab had heard of when the fetch began. */
  readonly follows?: readonly number[];
  /** When the data was fetched or set, in epoch ms. */
  readonly updatedAt?: number;
  /** For a store: when each path changed. */
  readonly stamps?: Stamps;
  readonly receipts?: Receipts;
}

/** One tick's cleans. */
export interface CleanMessage {
  readonly type: "clean";
  readonly cleans: readonly Stamped[];
  /** What writes have emptied, after those cleans. An older release ignores this. */
  readonly removed?: readonly Stamped[];
}

/** A logout. `resetAt` is the stamp of the one before it, or 0. Older releases send none. */
export interface ResetMessage extends Refetch {
  readonly type: "reset";
  readonly at: number;
  readonly resetAt?: number;
}

/** The answer to the `hello` whose stamp is `greeted`, with the stamp of the last logout, or 0. */
interface WelcomeMessage extends Refetch {
  readonly type: "welcome";
  readonly at: number;
  readonly greeted: number;
  readonly resetAt: number;
}

export type TabMessage =
  | DataMessage
  | CleanMessage
  | ResetMessage
  /** A tab has opened, and asks for the client state. */
  | { readonly type: "hello"; readonly at: number }
  | WelcomeMessage;

export const writeMessage = (message: TabMessage): string =>
  serialize({ version: VERSION, ...message });

/** `every` alone would pass over holes. */
const isListOf = (list: unknown, fits: (item: unknown) => boolean): boolean =>
  Array.isArray(list) && !list.includes(undefined) && list.every(fits);

function isStamped(value: unknown): boolean {
  const { id, keys, at } = Object(value) as Partial<Stamped>;
  const hasKeys = isListOf(keys, (key) => typeof key === "string");
  return typeof id === "string" && hasKeys && isStamp(at);
}

/** A whole message of our version, or `undefined`: tabs of other releases share the channel. */
export function readMessage(text: unknown, onError?: OnError): TabMessage | undefined {
  let fields: Record<string, unknown>;
  try {
    fields = Object(deserialize<unknown>(text as string)) as typeof fields;
  } catch (error) {
    if (needsSerializer(error)) onError?.(error);
    return undefined;
  }
  const {
    version,
    type,
    at,
    cleans,
    since,
    resetAt = 0,
    startedAt = 1,
    updatedAt = 1,
    stamps,
  } = fields;
  const hasData =
    isStamp(since) &&
    isListOf(fields.follows ?? [], isStamp) &&
    mayBeReceipts(fields.receipts) &&
    [startedAt, updatedAt].every(isStamp) &&
    (stamps === undefined || isStamps(stamps));
  const isWhole =
    ((type === "reset" || type === "hello") && isStamp(at)) ||
    (type === "welcome" && isStamp(at) && "resetAt" in fields) ||
    (type === "clean" &&
      isListOf(cleans, isStamped) &&
      isListOf(fields.removed ?? [], isStamped)) ||
    ((type === "result" || type === "set") && isStamped(fields) && hasData);
  const isOurs = version === VERSION && (resetAt === 0 || isStamp(resetAt));
  return isOurs && isWhole ? (fields as unknown as TabMessage) : undefined;
}
