// What the two kinds of network channel share.
import { HeadwaterError } from "@headwater/core";
import { throwIfAborted } from "@headwater/core/addon";
import {
  channel,
  type Channel,
  type ChannelArguments,
  type Dictionary,
  type ReconnectOptions,
} from "./channel";
import { optionError, warnOfOption } from "./options";

/** A URL, or a function that gives one for each attempt. */
export type Address<Query, Message> =
  | string
  | URL
  | ((args: ChannelArguments<Query, Message>) => string | URL | PromiseLike<string | URL>);

export interface TransportOptions extends ReconnectOptions {
  /** Reconnect after this many ms of silence. The server must then send heartbeats. */
  idleTimeout?: number;
  /** Whether each query has its own connection. Default: only if the URL is a function. */
  perQuery?: boolean;
}

/** The channel of a kind of transport, which `name` stands for in errors. */
export function transport<Message, Query>(
  name: string,
  url: Address<Query, Message>,
  options: TransportOptions,
  connect: (args: ChannelArguments<Query, Message>) => Promise<AsyncIterable<Message>>,
): Channel<Message, Query> {
  if (!((typeof url === "string" && url) || typeof url === "function" || url instanceof URL)) {
    const message = `${name} needs a URL, or a function that gives one`;
    throw new HeadwaterError("INVALID_OPTIONS", undefined, message);
  }
  const { idleTimeout, retryDelay, shouldRetry } = options;
  // A timer would take either for one ms, and end every connection before it had opened.
  if (idleTimeout! < 0 || (idleTimeout as unknown) === true) {
    throw optionError("idleTimeout", idleTimeout, "a positive number of ms");
  }
  if (process.env.NODE_ENV !== "production" && Number.isNaN(Number(idleTimeout))) {
    warnOfOption("idleTimeout", idleTimeout, "a number of ms");
  }
  const perQuery = options.perQuery ?? typeof url === "function";
  return channel(connect as Channel<Message, Query>, { retryDelay, shouldRetry, perQuery });
}

/** A URL without its credentials and query string, where tokens go. */
const withoutSecrets = (url: string): string =>
  url.replace(/[?#].*/s, "").replace(/^([^/]*\/\/)?[^/]*@/, "$1");

/** React Native's `URL` takes any text, and in version 0.81 it adds a slash to every path. */
function asWritten(url: URL, text: string): URL {
  if (!/^[a-z][\w+.-]*:/i.test(text)) throw new TypeError("Invalid URL");
  return Object.defineProperties(url, { href: { value: text }, toString: { value: () => text } });
}

/** The whole URL for one attempt. A relative one is taken from the page. */
export async function resolveAddress<Query = Dictionary, Message = unknown>(
  url: Address<Query, Message>,
  args: ChannelArguments<Query, Message>,
): Promise<URL> {
  const given = typeof url === "function" ? await url(args) : url;
  throwIfAborted(args.signal);
  // In a page, it would be taken for the relative URL "undefined".
  if (given === undefined || given === null) {
    throw new HeadwaterError(
      "INVALID_OPTIONS",
      undefined,
      `a channel's URL function must return a URL, but gave ${given}`,
    );
  }
  try {
    const whole = new URL(`${given}`, globalThis.document?.baseURI ?? globalThis.location?.href);
    return Symbol.toStringTag in URL.prototype ? whole : asWritten(whole, `${given}`);
  } catch {
    // A password with an unescaped "/" or "#" ends up here, and nothing shows where it stops.
    const shown = withoutSecrets(`${given}`.replace(/\/\/.*@.*/s, "//…"));
    const message = `"${shown}" is not a URL (outside a page, it must be absolute)`;
    throw new HeadwaterError("INVALID_OPTIONS", undefined, message);
  }
}

/** An error that names the URL. */
export const channelError = (code: string, url: URL, what: string, extra?: object): Error =>
  new HeadwaterError(code, undefined, `${withoutSecrets(url.href)} ${what}`, extra);

/** JSON as its value, other text as it is, and blank text as no message. Broken JSON throws. */
export function decodeText(text: string): unknown {
  // `trim` also takes a byte order mark off.
  const trimmed = text.trim();
  try {
    return trimmed ? JSON.parse(trimmed) : undefined;
  } catch (error) {
    if (/^(\{|\[\s*([[{"]|$))/.test(trimmed)) throw error;
    return text;
  }
}

/** What `decode` gives, or `undefined` if it throws, which costs that message alone. */
export function tryDecoding<Message>(
  decode: () => Message | undefined,
  url: URL,
  { warn }: Pick<ChannelArguments, "warn">,
): Message | undefined {
  try {
    return decode();
  } catch (cause) {
    warn(channelError("INVALID_MESSAGE", url, "sent a message that can't be decoded", { cause }));
  }
}

export interface Watchdog {
  /** Starts the count again. */
  feed(): void;
  stop(): void;
}

/** Calls back after `ms` of silence, which is the only sign of a connection that died unclosed. */
export function watchdog(ms: number | undefined, bark: () => void): Watchdog {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = (): void => clearTimeout(timer);
  const feed = (): void => {
    stop();
    // A longer timer would fire at once.
    if (ms && ms < 2 ** 31) timer = setTimeout(bark, ms);
  };
  feed();
  return { feed, stop };
}
