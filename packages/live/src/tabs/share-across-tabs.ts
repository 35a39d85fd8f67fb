import { type Context, HeadwaterError, serialize } from "@headwater/core";
import { throwIfAborted } from "@headwater/core/addon";
import { channel, type Channel, type ChannelArguments, settingsOf } from "../channel";
import { assertFunction } from "../errors";
import { Follower } from "./follower";
import { lead } from "./leader";
import { Wire, wireName } from "./wire";

type User = string | number | null | undefined;

export interface ShareAcrossTabsOptions {
  /** Tabs of one origin that give the same name share a connection. */
  name: string;
  /**
   * Who is signed in, asked at each attempt. Only tabs with the same answer share. Give `""` for a
   * public stream. With `null` or `undefined`, the tab connects for itself.
   */
  user(context: Context): User | PromiseLike<User>;
}

/** Leads if this tab gets the lock first, follows if a leader welcomes it, or else goes alone. */
async function join(
  source: Channel,
  args: ChannelArguments,
  name: string,
): Promise<AsyncIterable<unknown>> {
  const { signal } = args;
  const sharing = new AbortController();
  signal.addEventListener("abort", () => sharing.abort());
  const wire = new Wire(name, sharing.signal);
  const follower = new Follower(args, wire);
  const role = await new Promise<"leader" | "follower" | "alone">((resolve) => {
    const onLock = (): Promise<unknown> | void => {
      // Its leader has gone. That is a gap, which the connection must hear of before it goes on.
      if (follower.leader || sharing.signal.aborted) return follower.end();
      wire.onNote = () => {};
      resolve("leader");
      return new Promise((release) => sharing.signal.addEventListener("abort", release));
    };
    // A sandboxed page is refused locks.
    navigator.locks.request(name, { signal: sharing.signal }, onLock).catch(() => follower.end());
    void follower.welcomed.then((isWelcome) => resolve(isWelcome ? "follower" : "alone"));
  });
  throwIfAborted(signal);
  if (role === "leader") return lead(source, args, wire);
  if (role === "follower") return follower.messages();
  sharing.abort();
  return source(args);
}

/**
 * Has one tab hold a channel's connection for all. On HTTP/1.1 a browser has six connections to a
 * host, so six tabs with an event stream each would leave none for requests.
 *
 * @example
 * const changes = shareAcrossTabs(sse("/changes"), { name: "changes", user: () => session.userId });
 */
export function shareAcrossTabs<Message, Query>(
  source: Channel<Message, Query>,
  options: ShareAcrossTabsOptions,
): Channel<Message, Query> {
  const { name, user } = options ?? {};
  assertFunction(source, "shareAcrossTabs needs a channel");
  assertFunction(user, "shareAcrossTabs needs user, a function that says who is signed in");
  if (typeof name !== "string" || !name) {
    throw new HeadwaterError("INVALID_OPTIONS", undefined, "shareAcrossTabs needs a name");
  }
  const inner = source as Channel;
  const settings = settingsOf(inner);
  const connect: Channel = async (args) => {
    if (!globalThis.navigator?.locks || !globalThis.BroadcastChannel) return inner(args);
    const who = await user(args.context);
    throwIfAborted(args.signal);
    if (who === undefined || who === null) return inner(args);
    if (typeof who !== "string" && typeof who !== "number") {
      const message = `shareAcrossTabs's user must give text or a number, but gave ${typeof who}`;
      throw new HeadwaterError("INVALID_OPTIONS", undefined, message);
    }
    const query = settings.perQuery === false ? null : args.query;
    return join(inner, args, wireName(serialize([name, `${who}`, query])));
  };
  return channel(connect, settings) as Channel<Message, Query>;
}
