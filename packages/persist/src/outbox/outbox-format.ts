// An entry is stored at `headwater/outbox/<name>/<owner>/<id>`. The owner is in the key, so that
// another user's entries are never so much as read.
import { deserialize, HeadwaterError, serialize } from "@headwater/core";
import { needsSerializer } from "@headwater/core/addon";
import { isStamp } from "../common/stamps";

const FORMAT = 1;
/** The same, with values of `addSerializer`'s. 0.1.0 waits at such an entry, and calls it newer. */
const CUSTOM_FORMAT = 2;
const MESSAGE_VERSION = 1;

/** What is kept of an error. Its headers and body are not, as they may hold secrets. */
export interface OutboxFailure {
  readonly message: string;
  readonly status?: number;
  readonly code?: string;
}

export interface Stored {
  /** Also the idempotency key. */
  readonly id: string;
  /** Entries go out by this, then by id. */
  readonly order: number;
  readonly createdAt: number;
  readonly handler: string;
  readonly payload: unknown;
  /** Present once it has been refused. */
  readonly failure?: OutboxFailure | undefined;
}

export const byOrder = (a: Stored, b: Stored): number =>
  a.order - b.order || (a.id < b.id ? -1 : 1);

const formatOf = (serialized: string): number =>
  /^\s*\{"version":2,/.test(serialized) ? CUSTOM_FORMAT : FORMAT;

/** The first line says how to read the rest, whatever later formats do. */
export function writeStored({ order, createdAt, handler, payload, failure }: Stored): string {
  const text = serialize({ order, createdAt, handler, payload, ...(failure && { failure }) });
  return `{"format":${formatOf(text)}}\n${text}`;
}

function isFailure(value: unknown): boolean {
  const { message, status = 0, code = "" } = Object(value) as Partial<OutboxFailure>;
  return typeof message === "string" && typeof status === "number" && typeof code === "string";
}

/** Opens an entry, or throws `CORRUPT_ENTRY`, `NEWER_FORMAT` or what `needsSerializer` knows. */
export function readStored(id: string, text: unknown): Stored {
  // A storage on files may add a byte order mark or change line ends, and the edit has no other copy.
  const [head = "", format] =
    /^\s*\{"format":(\d+)}\s/.exec(typeof text === "string" ? text : "") ?? [];
  const body = head && (text as string).slice(head.length);
  if (Number(format) > formatOf(body)) {
    const message = `outbox entry ${id} has format ${format}, which this release can't read. Reload the app, or discard the entry`;
    throw new HeadwaterError("NEWER_FORMAT", undefined, message);
  }
  try {
    if (!(Number(format) >= FORMAT)) throw new Error("it has no format");
    const fields = deserialize<Stored>(body);
    const { order, createdAt, handler, payload, failure } = fields;
    // After a vast `order`, adding 1 would change nothing, and later entries would go in any order.
    const isWhole = isStamp(order) && Number.isFinite(createdAt) && typeof handler === "string";
    if (!isWhole || (failure !== undefined && !isFailure(failure))) throw new Error("bad fields");
    return { id, order, createdAt, handler, payload, failure };
  } catch (cause) {
    if (needsSerializer(cause)) throw cause;
    const message = `outbox entry ${id} can't be read: ${(cause as Error).message}`;
    throw new HeadwaterError("CORRUPT_ENTRY", undefined, message, { cause });
  }
}

export function failureOf(error: unknown): OutboxFailure {
  const { message, status, code } = Object(error) as Record<string, unknown>;
  return {
    message: typeof message === "string" ? message : typeof error === "string" ? error : "Failed",
    ...(typeof status === "number" && { status }),
    ...(typeof code === "string" && { code }),
  };
}

/** Tells other tabs to look at a key again. The storage, not this, says what is in the outbox. */
export type Notice =
  /** `after` is the key of the tab's last such notice. It shows a tab that it has missed one. */
  | { readonly event: "stored"; readonly key: string; readonly after?: string | undefined }
  /** `delivering` comes before `sent`. Only tabs of 0.1.0 act on it: see `asDiscarded`. */
  | { readonly event: "discarded" | "delivering"; readonly key: string }
  /** With the entry's text, for a tab that had yet to read it and must still clean for it. */
  | { readonly event: "sent"; readonly key: string; readonly at: number; readonly text: string };

export const writeNotice = (notice: Notice): object => ({ version: MESSAGE_VERSION, ...notice });

/**
 * On hearing `sent`, a tab of 0.1.0 applies the entry's edit of a shared store a second time. So it
 * is told that such an entry was discarded, and `meaning` tells later releases the truth.
 */
export const asDiscarded = (notice: Notice): object => ({
  ...writeNotice(notice),
  event: "discarded",
  meaning: notice.event,
});

/** A notice of our version, or `undefined`. */
export function readNotice(message: unknown): Notice | undefined {
  const fields = Object(message) as Record<string, unknown>;
  const { version, key, after, at, text, meaning: event = fields.event } = fields;
  if (version !== MESSAGE_VERSION || typeof key !== "string") return undefined;
  if (event === "stored")
    return { event, key, after: typeof after === "string" ? after : undefined };
  if (event === "discarded") return { event, key };
  const isSent = event === "sent" && isStamp(at) && typeof text === "string";
  return isSent ? { event, key, at, text } : undefined;
}

/** A version 4 UUID. `randomUUID` is missing on pages served by plain HTTP. */
export function newId(): string {
  if (typeof globalThis.crypto?.randomUUID === "function") return crypto.randomUUID();
  const random = (): number =>
    globalThis.crypto?.getRandomValues(new Uint8Array(1))[0] ?? Math.random() * 256;
  return "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (slot) =>
    (slot === "x" ? random() & 15 : 8 | (random() & 3)).toString(16),
  );
}
