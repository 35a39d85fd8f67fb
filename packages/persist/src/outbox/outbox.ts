import { HeadwaterError } from "@headwater/core";
import { checkOptionNames } from "@headwater/core/addon";
import { assertStorage } from "../storage/text-storage";
import { Dispatcher } from "./dispatcher";
import type {
  Outbox,
  OutboxControls,
  OutboxHandler,
  OutboxOptions,
  PayloadsOf,
} from "./outbox-types";

type Options = OutboxOptions<Record<string, unknown>>;

/** `then` would make the outbox look like a promise. */
const RESERVED = ["pending", "failed", "ready", "retry", "discard", "refresh", "stop", "then"];

function problemWith({
  name,
  handlers,
  owner,
  timeout = 1,
  retryDelay = 0,
}: Options): string | false {
  if (typeof name !== "string" || !name) return "needs a name";
  if (Object(handlers) !== handlers) return "needs handlers";
  for (const [key, handler] of Object.entries(handlers)) {
    if (RESERVED.includes(key)) return `has a member "${key}", so no handler can have that name`;
    if (typeof handler?.action !== "function") return `needs an action for "${key}"`;
  }
  if (owner !== undefined && typeof owner !== "function") return "needs owner to be a function";
  if (!(timeout > 0)) return "needs a timeout above 0 ms";
  return (
    typeof retryDelay !== "function" && !(retryDelay >= 0) && "needs a retryDelay of 0 ms or more"
  );
}

/**
 * A queue of writes that outlasts reloads, crashes and time offline. Each is shown at once, stored,
 * and then sent in order from one tab, until the server takes or refuses it.
 *
 * @example
 * const send = outbox<{ rename: Book }>({
 *   name: "edits",
 *   storage: indexedDb("shop"),
 *   handlers: {
 *     rename: {
 *       action: (book, { idempotencyKey, signal }) => api.rename(book, { idempotencyKey, signal }),
 *       optimistic: (edit, book) => edit(books, (list) => list.map((b) => (b.id === book.id ? book : b))),
 *     },
 *   },
 * });
 * await send.rename({ id: 7, title: "Emma" });
 */
export function outbox<Payloads>(options: OutboxOptions<Payloads>): Outbox<Payloads>;
/** With no type argument, annotate each function's payload. The actions then type the methods. */
export function outbox<Handlers extends Record<string, OutboxHandler<never>>>(
  options: Omit<OutboxOptions<unknown>, "handlers"> & { handlers: Handlers },
): Outbox<PayloadsOf<Handlers>>;
export function outbox(given: object): object {
  if (process.env.NODE_ENV !== "production") {
    checkOptionNames(
      "outbox",
      given,
      "name storage handlers owner retryDelay timeout onError scope",
    );
  }
  const options = given as Options;
  assertStorage(options?.storage, "outbox");
  const problem = problemWith(options);
  if (problem) throw new HeadwaterError("INVALID_OPTIONS", undefined, `an outbox ${problem}`);

  const handlers = new Map(Object.entries(options.handlers));
  if (process.env.NODE_ENV !== "production") {
    const names = "action optimistic confirm cleans removes waitForReload meta";
    handlers.forEach((each, name) => checkOptionNames(`The outbox handler "${name}"`, each, names));
  }
  const dispatcher = new Dispatcher(options, handlers);
  const controls: OutboxControls = {
    pending: dispatcher.pending.provider,
    failed: dispatcher.failed.provider,
    // Not at once: `owner` may name what the rest of this module has yet to define.
    ready: Promise.resolve().then(() => dispatcher.refresh()),
    retry: (id) => dispatcher.retry(id),
    discard: (id) => dispatcher.discard(id),
    refresh: () => dispatcher.refresh(),
    stop: () => dispatcher.stop(),
  };
  const methods = [...handlers.keys()].map((name) => [
    name,
    (payload: unknown) => dispatcher.submit(name, payload),
  ]);
  return { ...Object.fromEntries(methods), ...controls };
}
