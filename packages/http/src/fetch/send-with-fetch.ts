import { decode, splitUserInfo } from "../errors/credentials";
import {
  brokenJson,
  createFailure,
  type HttpResponse,
  type RequestFailure,
} from "../errors/failure";
import type { HttpRequest } from "../request/exchange";
import { isStream } from "../request/request-body";
import { decodeBody, parseBody } from "../request/response-body";
import { encodeBody } from "./fetch-body";

/** Extra settings for `fetch`, such as `credentials` and `cache`. */
export interface FetchConfig extends Omit<RequestInit, "method" | "body"> {
  /** Yields the body in this form, in place of parsing it. */
  responseType?: "text" | "blob" | "arraybuffer";
}

/** Sends a request, with up to `retries` extra attempts. Fails in the shape that axios does. */
export async function sendWithFetch(
  request: HttpRequest,
  config: FetchConfig,
  retries: number,
): Promise<HttpResponse> {
  // Encoded once, so that a retry sends the same bytes even if the caller's object has changed.
  const payload = encodeBody(request.body, request.headers);
  for (let attempt = 1; ; attempt++) {
    try {
      return await sendOnce(request, config, payload);
    } catch (failure) {
      const again = attempt <= retries && request.prepareRetry(failure as RequestFailure, attempt);
      if (!(await again)) throw failure;
    }
  }
}

async function sendOnce(
  request: HttpRequest,
  { responseType, ...settings }: FetchConfig,
  { body, type }: ReturnType<typeof encodeBody>,
): Promise<HttpResponse> {
  const method = request.method.toUpperCase();
  const config = { method, url: request.url };
  const { url, userInfo } = splitUserInfo(request.url);
  const init: RequestInit & { duplex?: "half" } = {
    ...settings,
    method,
    headers: headersFor(request, type, userInfo),
    signal: request.signal,
  };
  if (method !== "GET" && method !== "HEAD") init.body = body;
  if (isStream(body)) init.duplex = "half";

  let raw: Response;
  try {
    raw = await fetch(url, init);
  } catch (error) {
    throw networkFailure(error, config);
  }
  const { status, statusText } = raw;
  const headers = Object.fromEntries(raw.headers);
  const response: HttpResponse = { data: undefined, status, statusText, headers };
  const accepted = request.validateStatus?.(status) ?? true;
  let broken: unknown;
  try {
    ({ data: response.data, broken } = await readBody(raw, responseType));
  } catch (error) {
    // A refusal stands even if its body is cut short.
    if (accepted) throw networkFailure(error, config);
  }
  if (!accepted) {
    const code = status >= 400 && status < 500 ? "ERR_BAD_REQUEST" : "ERR_BAD_RESPONSE";
    throw createFailure(`Request failed with status code ${status}`, { code, response, config });
  }
  if (broken) throw Object.assign(brokenJson(response, broken), { config });
  return response;
}

function headersFor(request: HttpRequest, type?: string, userInfo?: string): Headers {
  const headers = new Headers({ accept: "application/json, text/plain, */*" });
  if (type) headers.set("content-type", type);
  for (const [name, value] of Object.entries(request.headers)) {
    if (value != null && value !== false) headers.set(name, String(value));
  }
  if (userInfo) {
    // fetch refuses credentials in a URL; axios sends them like this.
    const pair = new TextEncoder().encode(
      decode(userInfo.includes(":") ? userInfo : `${userInfo}:`),
    );
    headers.set("authorization", `Basic ${btoa(String.fromCharCode(...pair))}`);
  }
  return headers;
}

async function readBody(
  raw: Response,
  responseType: FetchConfig["responseType"],
): Promise<ReturnType<typeof parseBody>> {
  if (responseType === "blob") return { data: await raw.blob() };
  const bytes = await raw.arrayBuffer();
  if (responseType === "arraybuffer") return { data: bytes };
  const type = raw.headers.get("content-type") ?? undefined;
  const text = decodeBody(new Uint8Array(bytes), type);
  return responseType === "text" ? { data: text } : parseBody(text, type);
}

/** Node says only "fetch failed", and keeps the reason in `cause`. */
function networkFailure(error: unknown, config: RequestFailure["config"]): RequestFailure {
  const outer = error as RequestFailure;
  const cause = (outer.cause ?? outer) as RequestFailure;
  let code = typeof cause.code === "string" ? cause.code : "ERR_NETWORK";
  if (cause.message === "redirect count exceeded") code = "ERR_FR_TOO_MANY_REDIRECTS";
  return createFailure(cause.message || outer.message, { code, cause, config });
}
