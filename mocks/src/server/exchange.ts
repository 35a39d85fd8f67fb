import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from "node:http";
import { buffer } from "node:stream/consumers";

/** One request as the server saw it. `status` and `aborted` are filled in as it ends. */
export interface RecordedRequest {
  readonly method: string;
  /** Path and query string, as sent. */
  readonly url: string;
  readonly path: string;
  readonly query: URLSearchParams;
  /** Names are in lower case. */
  readonly headers: IncomingHttpHeaders;
  /** Parsed if it is JSON, else the text; `undefined` if empty. */
  readonly body: unknown;
  readonly text: string;
  /** The body as it came, for files. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly status: number | undefined;
  /** The connection closed before the response was complete. */
  readonly aborted: boolean;
  /** Resolves once the response is complete or the connection has closed. */
  readonly closed: Promise<void>;
}

/** An answer. `json` is serialised; `body` is sent as it is. */
export interface Reply {
  status?: number;
  headers?: Record<string, string>;
  json?: unknown;
  body?: string | Uint8Array;
}

/** What a route is given. `response` is there for streams, resets and stalls. */
export interface Exchange {
  request: RecordedRequest;
  params: Record<string, string>;
  response: ServerResponse;
}

/** Returns a reply, or nothing if it writes to `response` itself (or never answers). */
export type Handler = (exchange: Exchange) => Reply | void | Promise<Reply | void>;

/** Reads a whole request. Rejects if the client leaves while sending it. */
export async function record(
  incoming: IncomingMessage,
  response: ServerResponse,
): Promise<RecordedRequest> {
  let aborted = false;
  const closed = new Promise<void>((resolve) => {
    response.once("close", () => {
      aborted = !response.writableEnded;
      resolve();
    });
  });
  const bytes = await buffer(incoming);
  const text = bytes.toString();
  const url = incoming.url ?? "/";
  const [path = "/", ...search] = url.split("?");
  return {
    method: incoming.method ?? "GET",
    url,
    path,
    query: new URLSearchParams(search.join("?")),
    headers: { ...incoming.headers },
    body: parseBody(text, incoming.headers["content-type"]),
    text,
    bytes,
    closed,
    get status() {
      return response.headersSent ? response.statusCode : undefined;
    },
    get aborted() {
      return aborted;
    },
  };
}

function parseBody(text: string, type = ""): unknown {
  if (!text) return undefined;
  try {
    return /json/i.test(type) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

/** Serialises a reply now, so that a held one shows the data as it was when asked for. */
export function freeze({ json, ...reply }: Reply): Reply {
  if (json === undefined) return reply;
  const headers = { "content-type": "application/json; charset=utf-8", ...reply.headers };
  return { ...reply, headers, body: JSON.stringify(json) };
}

/** Writes a frozen reply, unless the client has left. */
export function send(response: ServerResponse, { status = 200, headers = {}, body }: Reply): void {
  if (response.destroyed) return;
  response.statusCode = status;
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
  response.end(body);
}

/** Lets any page call the server. Returns true if this was a preflight, now answered. */
export function allowCors({ method, headers }: IncomingMessage, response: ServerResponse): boolean {
  response.setHeader("access-control-allow-origin", headers.origin ?? "*");
  response.setHeader("access-control-allow-credentials", "true");
  response.setHeader("access-control-expose-headers", "*, etag, retry-after, x-total-count");
  response.setHeader("cache-control", "no-store");
  const asked = headers["access-control-request-method"];
  if (method !== "OPTIONS" || !asked) return false;
  response.writeHead(204, {
    "access-control-allow-methods": asked,
    "access-control-allow-headers": headers["access-control-request-headers"] ?? "",
  });
  response.end();
  return true;
}
