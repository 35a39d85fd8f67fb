import { isBrowser, isReactNative } from "../request/platform";
import type { ProgressListener } from "../request/progress";
import { isStream } from "../request/request-body";
import type { Reply, Send } from "./reply";

const CHUNK_SIZE = 65_536;

type Chunks = AsyncIterable<Uint8Array | string>;

/** A stream of the same bytes, which tells of each piece once its reader asks for the next. */
function counted(chunks: Chunks, onBytes: (loaded: number) => void): ReadableStream {
  async function* pieces(): AsyncGenerator<Uint8Array> {
    let loaded = 0;
    for await (const chunk of chunks) {
      const bytes = typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk;
      for (let at = 0; at < bytes.length; at += CHUNK_SIZE) {
        const piece = bytes.subarray(at, at + CHUNK_SIZE);
        yield piece;
        onBytes((loaded += piece.length));
      }
    }
  }
  const source = pieces();
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await source.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: () => void source.return(undefined),
    },
    { highWaterMark: 0 },
  );
}

/** Makes `send` tell how much of each request's body it has taken. */
export function countingUpload(send: Send, listener: ProgressListener): Send {
  return async (url, init) => {
    const { body } = init;
    if (body == null) return send(url, init);
    if (isReactNative()) {
      // It can neither stream a body nor measure a form, so there is nothing to tell.
      return send(url, init);
    }
    const headers = new Headers(init.headers);
    let blob: Blob | undefined;
    if (!isStream(body)) {
      // Only encoding a form gives its length, and the boundary for its content type.
      const encoded = new Response(body);
      const type = encoded.headers.get("content-type");
      if (type && !headers.has("content-type")) headers.set("content-type", type);
      blob = body instanceof Blob ? body : await encoded.blob();
    }
    const total = blob?.size ?? Number(headers.get("content-length"));
    if (isBrowser()) {
      // A browser streams a request only over HTTP/2, so all that can be told is the end.
      const reply = await send(url, { ...init, headers, body: blob ?? body });
      listener({ loaded: total, total });
      return reply;
    }
    // Without it the stream would be sent in chunks, which object stores refuse.
    if (blob) headers.set("content-length", `${total}`);
    const chunks = (blob?.stream() ?? body) as unknown as Chunks;
    const stream = counted(chunks, (loaded) => listener({ loaded, total }));
    return send(url, { ...init, headers, body: stream, duplex: "half" } as RequestInit);
  };
}

/** The body of a reply, telling `listener` of each part that arrives. */
export async function download(reply: Reply, listener?: ProgressListener): Promise<ArrayBuffer> {
  const reader = listener && reply.body?.getReader?.();
  if (!reader) return reply.arrayBuffer();
  const { headers } = reply;
  const total = headers.has("content-encoding") ? 0 : Number(headers.get("content-length"));
  const parts: BlobPart[] = [];
  let loaded = 0;
  for (let part; !(part = await reader.read()).done;) {
    parts.push(part.value);
    listener({ loaded: (loaded += part.value.length), total });
  }
  return new Blob(parts).arrayBuffer();
}
