import { HeadwaterError } from "@headwater/core";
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

const decodeFrame = (data: string | ArrayBuffer): unknown =>
  typeof data === "string" ? decodeText(data) : data;

async function connect<Message, Query>(
  address: Address<Query, Message>,
  options: WebSocketOptions<Message, Query>,
  args: ChannelArguments<Query, Message>,
): Promise<AsyncIterable<Message>> {
  const { WebSocket: Kind = globalThis.WebSocket, idleTimeout } = options;
  const { decode = decodeFrame as () => Message } = options;
  if (!Kind) {
    const message = 'there is no global WebSocket: pass the one from "ws" as the option WebSocket';
    throw new HeadwaterError("INVALID_OPTIONS", undefined, message);
  }
  const url = await resolveAddress(address, args);
  const socket = new Kind(url.href.replace(/^http/, "ws"), options.protocols) as Socket;
  const frames: unknown[] = [];
  let open = false;
  let failure: { error: unknown } | undefined;
  let cause: unknown;
  let wake = (): void => {};
  const change = (): Promise<void> => new Promise((resolve) => (wake = resolve));
  const fail = (error: unknown): void => {
    failure ??= { error };
    silence.stop();
    wake();
  };
  const silence = watchdog(idleTimeout, () =>
    fail(channelError("CHANNEL_CLOSED", url, `was silent for ${idleTimeout} ms`)),
  );

  socket.binaryType = "arraybuffer";
  socket.addEventListener("open", () => {
    open = true;
    wake();
  });
  socket.addEventListener("message", ({ data }) => {
    if (failure) return;
    frames.push(data);
    silence.feed();
    wake();
  });
  // A `close` always follows. With no listener here, `ws` would throw.
  socket.addEventListener("error", (event) => (cause = (event as { error?: unknown }).error));
  socket.addEventListener("close", ({ code, reason }) => {
    const what = open ? `closed with ${code} ${reason}`.trim() : "can't be reached";
    const kind = code === REFUSED ? "CHANNEL_REFUSED" : "CHANNEL_CLOSED";
    fail(channelError(kind, url, what, { closeCode: code, cause }));
  });
  args.signal.addEventListener("abort", () => {
    fail(args.signal.reason);
    socket.close(1000);
  });
  // The abort came while the URL was being resolved.
  if (args.signal.aborted) socket.close(1000);

  await change();
  if (failure) throw failure.error;
  await options.onOpen?.(socket, args);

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
  return transport("webSocket", url, options, (args) => connect(url, options, args));
}
