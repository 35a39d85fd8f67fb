import { createParser, type EventSourceMessage } from "eventsource-parser";
import type { Channel, ChannelArguments, Dictionary } from "./channel";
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
  /** Default: the global `fetch`. */
  fetch?: typeof fetch;
  /** The most characters to hold of one unfinished event. Default: 2²⁴. */
  maxEventSize?: number;
}

/** A header holds bytes, and the standard wants the id in UTF-8. */
const asHeader = (text: string): string =>
  Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");

function assertStream(response: Response, url: URL, retryAfter: (ms: number) => void): void {
  const { status, headers } = response;
  if (!response.ok) {
    const passing = status >= 500 || status === 408 || status === 429;
    const after = headers.get("retry-after") ?? "";
    retryAfter((/^\d+$/.test(after) ? +after * 1000 : Date.parse(after) - Date.now()) || 0);
    const code = passing ? "CHANNEL_CLOSED" : "CHANNEL_REFUSED";
    throw channelError(code, url, `answered ${status}`, { status });
  }
  const type = headers.get("content-type") ?? "no content type";
  if (status === 204 || /^text\/event-stream\s*(;|$)/i.test(type)) return;
  throw channelError("CHANNEL_REFUSED", url, `sent ${type}, not text/event-stream`, { status });
}

async function connect<Message, Query>(
  address: Address<Query, Message>,
  options: SseOptions<Message, Query>,
  args: ChannelArguments<Query, Message>,
): Promise<AsyncIterable<Message>> {
  const { decode = decodeText as (text: string) => Message, maxEventSize = 2 ** 24 } = options;
  const { fetch: send = fetch, headers: given, idleTimeout } = options;
  const wanted = options.events && [options.events].flat();
  const url = await resolveAddress(address, args);
  const headers = new Headers(typeof given === "function" ? await given(args) : given);
  if (!headers.has("accept")) headers.set("accept", "text/event-stream");
  if (args.cursor) headers.set("last-event-id", asHeader(args.cursor));
  args.signal.throwIfAborted();

  const request = new AbortController();
  const silence = watchdog(idleTimeout, () =>
    request.abort(channelError("CHANNEL_CLOSED", url, `was silent for ${idleTimeout} ms`)),
  );
  args.signal.addEventListener("abort", () => {
    silence.stop();
    request.abort();
  });
  const broken = (what: string) => (cause: unknown) => {
    request.signal.throwIfAborted();
    throw channelError("CHANNEL_CLOSED", url, what, { cause });
  };
  const init = { cache: "no-store", ...options.fetchConfig, headers, signal: request.signal };
  const response = await send(url, init as RequestInit).catch(broken("can't be reached"));
  assertStream(response, url, args.retryAfter);

  async function* messages(): AsyncIterable<Message> {
    // By the standard, 204 is how a server says that there is no more.
    if (response.status === 204 || !response.body) return;
    const reader = response.body.getReader();
    const text = new TextDecoder();
    const events: EventSourceMessage[] = [];
    let tooLarge = false;
    const parser = createParser({
      maxBufferSize: maxEventSize,
      onEvent: (event) => events.push(event),
      onRetry: args.retryAfter,
      onError: ({ type }) => (tooLarge ||= type === "max-buffer-size-exceeded"),
    });
    while (!tooLarge) {
      const { done, value } = await reader.read().catch(broken("dropped the connection"));
      if (done) throw channelError("CHANNEL_CLOSED", url, "closed the connection");
      silence.feed();
      parser.feed(text.decode(value, { stream: true }));
      for (const { id, event: name = "message", data } of events.splice(0)) {
        args.cursor = id ?? args.cursor;
        if (wanted && !wanted.includes(name)) continue;
        const message = tryDecoding(() => decode(data, { name, id }), url, args);
        if (message !== undefined) yield message;
      }
    }
    // Resuming would only bring the same event again.
    throw channelError("CHANNEL_REFUSED", url, `sent an event over maxEventSize, ${maxEventSize}`);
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
  return transport("sse", url, options, (args) => connect(url, options, args));
}
