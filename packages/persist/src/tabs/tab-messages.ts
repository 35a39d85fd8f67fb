import { type Address, deserialize, serialize } from "@headwater/core";
import { isStamp } from "../common/stamps";

const VERSION = 1;

/** An address, and the stamp of what happened to it. */
export interface Stamped extends Address {
  readonly at: number;
}

/** Data for one provider: what an origin gave, before `parse`, or what `setData` was given. */
export interface DataMessage extends Stamped {
  readonly type: "result" | "set";
  readonly data: unknown;
  /** When the sender began or was last reset, which tells if it had heard of a logout. */
  readonly since: number;
}

export type TabMessage =
  | DataMessage
  | { readonly type: "clean"; readonly cleans: readonly Stamped[] }
  | { readonly type: "reset"; readonly at: number };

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
export function readMessage(text: unknown): TabMessage | undefined {
  let fields: Record<string, unknown>;
  try {
    fields = Object(deserialize<unknown>(text as string)) as typeof fields;
  } catch {
    return undefined;
  }
  const { version, type, at, cleans, since } = fields;
  const isWhole =
    (type === "reset" && isStamp(at)) ||
    (type === "clean" && isListOf(cleans, isStamped)) ||
    ((type === "result" || type === "set") && isStamped(fields) && isStamp(since));
  return version === VERSION && isWhole ? (fields as unknown as TabMessage) : undefined;
}
