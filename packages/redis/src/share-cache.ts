import { randomBytes } from "node:crypto";
import { addPlugin, type Address, HeadwaterError, type PluginProvider } from "@headwater/core";
import { addressOf, confirmedBy, parentOf, scopeOf } from "@headwater/core/addon";
import { EntryStore } from "./entry-store";
import { Flights } from "./flights";
import { cleansChannel, decodeClean, encodeClean, generationKey } from "./format";
import { Link } from "./link";
import { cleanAllCopies, cleanCopies, isRelaying, isShared } from "./local-copies";
import { settingsOf, type ShareOptions } from "./options";
import { OutgoingCleans } from "./outgoing-cleans";
import { readThrough } from "./read-through";
import { createReporter } from "./reporter";
import { Rounds } from "./rounds";
import { CLEAN } from "./scripts";
import { Subscription } from "./subscription";

export interface SharedCache {
  /**
   * Resolves once Redis has acknowledged every clean made so far. If it hasn't, this rejects with
   * `REDIS_UNAVAILABLE`, and the cleans are still replayed later.
   */
  flush(): Promise<void>;
  /** Stops sharing, after a last attempt to send what is waiting. It leaves the app's client open. */
  close(): Promise<void>;
}

/**
 * Has the tagged origins of every scope read through Redis, and their cleans reach every server.
 * It resolves once it hears other servers, or has found Redis to be away.
 *
 * @example
 * const shared = await shareCache({ client, tags: ["public"], ttl: 60_000, prefix: "shop" });
 */
export async function shareCache(options: ShareOptions): Promise<SharedCache> {
  const settings = settingsOf(options);
  const { prefix, keyPrefix, tags } = settings;
  const self = randomBytes(9).toString("base64url");
  const report = createReporter(settings.onError);
  const link = new Link(settings.client, settings.timeout, report);
  const cleans = new OutgoingCleans((address) => {
    const message = encodeClean({ ...address, from: self });
    return link.script(
      CLEAN,
      [generationKey(keyPrefix, address)],
      [cleansChannel(prefix), message],
    );
  });
  const rounds = new Rounds();
  const store = new EntryStore(settings, link, cleans, rounds, report);
  const flights = new Flights(store, rounds, settings.maxWait);

  const dropCopies = (address?: Address): void => {
    flights.outdate(address);
    if (address) cleanCopies(address, tags);
    else cleanAllCopies(tags);
  };
  const subscription = new Subscription(settings, self, link, report, {
    listening: dropCopies,
    message(text) {
      let message;
      try {
        message = decodeClean(text);
      } catch (cause) {
        // It may be a newer release's clean, so anything may have changed.
        report(
          "REDIS_INVALID",
          undefined,
          "a message from Redis can't be read, so all shared data was cleaned. Check that nothing else uses this prefix",
          cause,
        );
      }
      if (message?.from !== self) dropCopies(message);
    },
  });
  const drop = (provider: PluginProvider): void => {
    const address = addressOf(provider);
    if (!address) return;
    flights.outdate(address);
    if (isRelaying()) return;
    cleans.add(address);
    cleanCopies(address, tags, scopeOf(provider));
  };
  const removePlugin = addPlugin({
    ...readThrough(settings, flights, report),
    cleaned(provider, _options, cause) {
      if (!isShared(provider, tags)) return;
      const parent = parentOf(provider);
      // The parent's clean covers it.
      if (cause && cause === parent && isShared(parent, tags)) return;
      drop(provider);
    },
    wrote(write) {
      for (const provider of confirmedBy(write)) if (isShared(provider, tags)) drop(provider);
    },
  });

  const settle = async (): Promise<boolean> =>
    (await Promise.all([cleans.flush(), store.flush()]))[0];
  const close = async (): Promise<void> => {
    removePlugin();
    subscription.close();
    cleans.close();
    const sent = await settle();
    link.close();
    if (!sent)
      report(
        "CLEANS_LOST",
        undefined,
        "closed with cleans that Redis never acknowledged. Clean again when Redis is back",
      );
  };
  let closing: Promise<void> | undefined;

  const refusal = await subscription.started;
  if (refusal) {
    await close();
    throw refusal;
  }
  return {
    async flush() {
      if (await settle()) return;
      throw new HeadwaterError(
        "REDIS_UNAVAILABLE",
        undefined,
        "Redis hasn't acknowledged a clean. It is being sent again, so call flush() later",
      );
    },
    close: () => (closing ??= close()),
  };
}
