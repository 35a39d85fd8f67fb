import { abortWith, checkOptionNames, throwIfAborted } from "@headwater/core/addon";
import type { Channel, ChannelArguments, Dictionary } from "./channel";
import { EventStreamParser } from "./event-stream";
import { assertCallbacks, optionError, warnOfOption } from "./options";
import {
  type Address,
  channelError,
  decodeText,
  resolveAddress,
  transport,
  type TransportOptions,
  tryDecoding,
  watchdog,
} from "./transport";
import { needsXhr, type Reply, type Send, streamWithXhr } from "./xhr-stream";

export interface SseOptions<Message = unknown, Query = Dictionary> extends TransportOptions {
  /** Headers, or a function that gives them for each attempt. */
  headers?:
    | HeadersInit
    | ((args: ChannelArguments<Query, Message>) => HeadersInit | PromiseLike<HeadersInit>);
  /** The names of the events to take. An event with no name is `"message"`. Default: all. */
  events?: string | readonly string[];
  /** Makes a message of an event, or skips it with `undefined`. Default: JSON, or else the text. */
  decode?(data: string, event: { name: string; id: string | undefined }): Message | undefined;
  /** More for `fetch`, such as `credentials`, `method` and `body`. */
  fetchConfig?: Omit<RequestInit, "headers" | "signal">;
  /** Default: the global `fetch`, or XMLHttpRequest where that can't stream, as in React Native. */
  fetch?: typeof fetch;
  /** The most characters to hold of one unfinished event. Default: 2²⁴. */
  maxEventSize?: number;
}

/** A header holds bytes, and the standard wants the id in UTF-8. */
const asHeader = (text: string): string =>
  Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");

/** The ms that `Retry-After` asks for. A date is on the server's clock, which ours may not match. */
function retryAfterOf(headers: Headers): number {
  const after = headers.get("retry-after") ?? "";
  if (/^\d+$/.test(after)) return +after * 1000;
  return Date.parse(after) - (Date.parse(headers.get("date") ?? "") || Date.now()) || 0;
}

function assertStream(response: Reply, url: URL, retryAfter: (ms: number) => void): void {
  const { status, headers } = response;
  if (!response.ok) {
    const passing = status >= 500 || status === 408 || status === 429;
    retryAfter(retryAfterOf(headers));
    const code = passing ? "CHANNEL_CLOSED" : "CHANNEL_REFUSED";
    throw channelError(code, url, `answered ${status}`, { status });
  }
  // A header that is sent twice, as by a server and its proxy, is joined with a comma.
  const type = headers.get("content-type") ?? "no content type";
  if (status === 204 || /(^|,)\s*text\/event-stream\s*(;|$)/i.test(type)) return;
  throw channelError("CHANNEL_REFUSED", url, `sent ${type}, not text/event-stream`, { status });
}

/** `fetch` rejects alike for a network failure and for a request that it will never send. */
function assertSendable(url: URL, init: RequestInit): void {
  const refusal = (what: string, cause?: unknown): Error =>
    channelError("INVALID_OPTIONS", url, what, { cause });
  if (/^wss?:/.test(url.protocol)) throw refusal("needs webSocket, not sse");
  if (url.username || url.password) throw refusal("has credentials, which belong in headers");
  try {
    new Request(url, init);
  } catch (cause) {
    throw refusal("can't be requested with this fetchConfig", cause);
  }
}

function checkOptions(options: SseOptions<unknown, never>): void {
  const { decode, fetch, headers, events, fetchConfig, maxEventSize } = options;
  assertCallbacks({ decode, fetch });
  const names = events ? [events].flat() : ["message"];
  if (names.length && !names.some((name) => typeof name === "string")) {
    throw optionError("events", events, "a name or a list of names");
  }
  if (headers && typeof headers !== "function" && typeof headers !== "object") {
    throw optionError("headers", headers, "headers or a function that gives them");
  }
  if (process.env.NODE_ENV === "production") return;
  if (!names.length) console.warn("@headwater/live: events is empty, so no event is taken.");
  if (!(maxEventSize! > 0)) warnOfOption("maxEventSize", maxEventSize, "a positive number");
  if (typeof fetchConfig !== "object") warnOfOption("fetchConfig", fetchConfig, "an object");
  const misplaced = (fetchConfig ?? {}) as RequestInit;
  warnOfOption("fetchConfig.headers", misplaced.headers, "given as the option headers");
  warnOfOption("fetchConfig.signal", misplaced.signal, "left out (unsubscribe to disconnect)");
}

async function headersFor<Message, Query>(
  given: SseOptions<Message, Query>["headers"],
  url: URL,
  args: ChannelArguments<Query, Message>,
): Promise<Headers> {
  let headers: Headers;
  try {
    headers = new Headers((typeof given === "function" ? await given(args) : given) || undefined);
  } catch (cause) {
    // A function may do better at the next attempt.
    if (typeof given === "function") throw cause;
    throw channelError("INVALID_OPTIONS", url, "can't be requested with these headers", { cause });
  }
  if (!headers.has("accept")) headers.set("accept", "text/event-stream");
  if (args.cursor) headers.set("last-event-id", asHeader(args.cursor));
  // An empty id is how a server says to forget the last one.
  else if (args.cursor === "") headers.delete("last-event-id");
  return headers;
}

async function connect<Message, Query>(
  address: Address<Query, Message>,
  options: SseOptions<Message, Query>,
  args: ChannelArguments<Query, Message>,
): Promise<AsyncIterable<Message>> {
  const { idleTimeout } = options;
  const decode = options.decode || (decodeText as (text: string) => Message);
  const send: Send = options.fetch || (needsXhr() ? streamWithXhr : fetch);
  const maxEventSize = options.maxEventSize! > 0 ? options.maxEventSize! : 2 ** 24;
  const wanted = options.events && [options.events].flat();
  const url = await resolveAddress(address, args);
  const headers = await headersFor(options.headers, url, args);
  throwIfAborted(args.signal);

  const request = new AbortController();
  const silence = watchdog(idleTimeout, () =>
    abortWith(request, channelError("CHANNEL_CLOSED", url, `was silent for ${idleTimeout} ms`)),
  );
  args.signal.addEventListener("abort", () => {
    silence.stop();
    abortWith(request);
  });
  const broken = (what: string) => (cause: unknown) => {
    throwIfAborted(request.signal);
    throw channelError("CHANNEL_CLOSED", url, what, { cause });
  };
  const init: RequestInit = { cache: "no-store", ...options.fetchConfig, headers };
  const response = await send(url, { ...init, signal: request.signal }).catch((cause: unknown) => {
    if (!options.fetch) assertSendable(url, init);
    return broken("can't be reached")(cause);
  });
  assertStream(response, url, args.retryAfter);
  if (response.status !== 204 && response.body === undefined) {
    throw channelError("INVALID_OPTIONS", url, "needs a fetch whose responses have a body stream");
  }
  if (send !== streamWithXhr && !globalThis.TextDecoder) {
    throw channelError("INVALID_OPTIONS", url, "needs TextDecoder to read what fetch streams");
  }

  async function* messages(): AsyncIterable<Message> {
    // By the standard, 204 is how a server says that there is no more.
    if (response.status === 204 || !response.body) return;
    const reader = response.body.getReader();
    const parser = new EventStreamParser((ms) => args.retryAfter(ms, { lasting: true }));
    while (parser.size <= maxEventSize) {
      // Only the wait for bytes is silence. The time that a slow `parse` takes is not.
      silence.feed();
      const { done, value } = await reader.read().catch(broken("dropped the connection"));
      silence.stop();
      if (done)
        throw channelError("CHANNEL_CLOSED", url, "closed the connection", { complete: true });
      for (const block of parser.push(value!)) {
        const { id, data } = block;
        const name = block.name || "message";
        args.cursor = id ?? args.cursor;
        const isTaken = data !== undefined && (!wanted || wanted.includes(name));
        const message = isTaken
          ? tryDecoding(() => decode(data, { name, id }), url, args)
          : undefined;
        if (message === undefined) args.saveCursor?.();
        else yield message;
      }
    }
    // Resuming would only bring the same event again.
    throw channelError(
      "CHANNEL_REFUSED",
      url,
      `sent an event over maxEventSize, ${maxEventSize}. Raise that option, or send less`,
    );
  }
  return messages();
}

/**
 * A channel of server-sent events. It runs on `fetch`, so it takes headers and works in Node, and
 * it resumes with `Last-Event-ID`.
 */
export function sse<Message = unknown, Query = Dictionary>(
  url: Address<Query, Message>,
  options: SseOptions<Message, Query> = {},
): Channel<Message, Query> {
  if (process.env.NODE_ENV !== "production") {
    checkOptionNames(
      "sse",
      options,
      "headers events decode fetchConfig fetch maxEventSize retryDelay shouldRetry idleTimeout perQuery",
    );
  }
  checkOptions(options as SseOptions<unknown, never>);
  return transport("sse", url, options, (args) => connect(url, options, args));
}
