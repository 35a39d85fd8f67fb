import { HeadwaterError } from "@headwater/core";
import { abortReason, checkOptionNames, throwIfAborted } from "@headwater/core/addon";
import type { Channel, ChannelArguments, Dictionary } from "./channel";
import { assertCallbacks } from "./options";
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

/** What is needed of a WebSocket. The browser's has it, and so has that of the `ws` package. */
export interface Socket {
  binaryType: string;
  send(data: string | ArrayBuffer | Uint8Array<ArrayBuffer>): void;
  close(code?: number): void;
  addEventListener(type: "open" | "error", listener: (event: object) => void): void;
  addEventListener(type: "message", listener: (event: { data: unknown }) => void): void;
  addEventListener(
    type: "close",
    listener: (event: { code: number; reason: string }) => void,
  ): void;
}

export interface WebSocketOptions<Message = unknown, Query = Dictionary> extends TransportOptions {
  /** Default: the global one. Node 20 has none, so pass that of the `ws` package there. */
  WebSocket?: new (url: string, protocols?: string | string[]) => Socket;
  protocols?: string | string[];
  /** Called each time that the socket opens: the place to log in, subscribe or ask to resume. */
  onOpen?(socket: Socket, args: ChannelArguments<Query, Message>): unknown;
  /** Makes a message of a frame, or skips it with `undefined`. Default: JSON, or else the data. */
  decode?(data: string | ArrayBuffer): Message | undefined;
}

/** The close code for "policy violation", which servers use to turn a client away. */
const REFUSED = 1008;
/** The close code that stands for a connection that ended with no close frame. */
const ABNORMAL = 1006;

const decodeFrame = (data: string | ArrayBuffer): unknown =>
  typeof data === "string" ? decodeText(data) : data;

function createSocket(
  url: URL,
  options: Pick<WebSocketOptions, "WebSocket" | "protocols">,
): Socket {
  const { WebSocket: Kind = globalThis.WebSocket, protocols } = options;
  if (!Kind) {
    const message = 'there is no global WebSocket: pass the one from "ws" as the option WebSocket';
    throw new HeadwaterError("INVALID_OPTIONS", undefined, message);
  }
  try {
    return new Kind(url.href.replace(/^http/, "ws"), protocols) as Socket;
  } catch (cause) {
    // These are the standard's two errors for arguments that will be refused every time.
    if (!/^(Syntax|Security)Error$/.test((cause as Error | undefined)?.name ?? "")) throw cause;
    const what = "can't be opened: check the URL's scheme, that it has no #, and protocols";
    throw channelError("INVALID_OPTIONS", url, what, { cause });
  }
}

async function connect<Message, Query>(
  address: Address<Query, Message>,
  options: WebSocketOptions<Message, Query>,
  args: ChannelArguments<Query, Message>,
): Promise<AsyncIterable<Message>> {
  const { idleTimeout } = options;
  const decode = options.decode || (decodeFrame as () => Message);
  const url = await resolveAddress(address, args);
  throwIfAborted(args.signal);
  const socket = createSocket(url, options);
  const frames: unknown[] = [];
  let open = false;
  let failure: { error: unknown } | undefined;
  let cause: unknown;
  let wake = (): void => {};
  const change = (): Promise<void> => new Promise((resolve) => (wake = resolve));
  let onFailure = (): void => {};
  const failed = new Promise<void>((resolve) => (onFailure = resolve));
  const fail = (error: unknown): void => {
    failure ??= { error };
    silence.stop();
    onFailure();
    wake();
  };
  const closed = (code: number, reason = ""): void => {
    const what = open ? `closed with ${code} ${reason}`.trim() : "can't be reached";
    const kind = code === REFUSED ? "CHANNEL_REFUSED" : "CHANNEL_CLOSED";
    fail(channelError(kind, url, what, { closeCode: code, cause }));
  };
  const silence = watchdog(idleTimeout, () =>
    fail(channelError("CHANNEL_CLOSED", url, `was silent for ${idleTimeout} ms`)),
  );

  socket.binaryType = "arraybuffer";
  socket.addEventListener("open", () => {
    if (failure) return;
    open = true;
    silence.feed();
    wake();
  });
  socket.addEventListener("message", ({ data }) => {
    if (failure) return;
    frames.push(data);
    silence.feed();
    wake();
  });
  socket.addEventListener("error", (event) => {
    cause = (event as { error?: unknown }).error;
    // A `close` with the code should follow at once, but the WebSocket of Node 22 may fire none.
    if (!failure) setTimeout(() => closed(ABNORMAL));
  });
  socket.addEventListener("close", ({ code, reason }) => closed(code, reason));
  args.signal.addEventListener("abort", () => {
    fail(abortReason(args.signal));
    socket.close(1000);
  });

  await change();
  if (failure && !open) throw failure.error;
  // `onOpen` may be waiting for a reply, which a closed socket will never bring.
  if (options.onOpen && !failure) await Promise.race([options.onOpen(socket, args), failed]);

  async function* messages(): AsyncIterable<Message> {
    for (;;) {
      // Frames that came before a close are delivered before it is.
      for (const frame of frames.splice(0)) {
        const message = tryDecoding(() => decode(frame as string), url, args);
        if (message !== undefined) yield message;
      }
      if (frames.length) continue;
      if (failure) throw failure.error;
      await change();
    }
  }
  return messages();
}

/** A channel of WebSocket messages. In a page, the URL may be relative or start with `http`. */
export function webSocket<Message = unknown, Query = Dictionary>(
  url: Address<Query, Message>,
  options: WebSocketOptions<Message, Query> = {},
): Channel<Message, Query> {
  if (process.env.NODE_ENV !== "production") {
    checkOptionNames(
      "webSocket",
      options,
      "WebSocket protocols onOpen decode retryDelay shouldRetry idleTimeout perQuery",
    );
  }
  const { WebSocket, onOpen, decode } = options;
  assertCallbacks({ WebSocket, onOpen, decode });
  return transport("webSocket", url, options, (args) => connect(url, options, args));
}
