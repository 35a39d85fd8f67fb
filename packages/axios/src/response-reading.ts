import { brokenJson, decodeBody, headerOf, type HttpResponse, parseBody } from "@headwater/http";
import type { AxiosError, AxiosResponseTransformer, InternalAxiosRequestConfig } from "axios";

/**
 * A request interceptor that wraps the request's `transformResponse`. Left alone, axios reads
 * every body as UTF-8 and passes broken JSON off as a string. The wrapped functions, the app's or
 * axios's own, still get the text that they expect.
 */
export function readBodiesStrictly(config: InternalAxiosRequestConfig): InternalAxiosRequestConfig {
  const transforms = [config.transformResponse ?? []].flat();
  const { responseType } = config;
  if (responseType && responseType !== "json") return config;

  const read: AxiosResponseTransformer = function (body: unknown, headers, status = 0) {
    const type = headerOf(headers, "content-type");
    const text = toText(body, type);
    const settings = { ...this, responseType };
    const data = transforms.reduce(
      (value, next) => next.call(settings, value, headers, status),
      text,
    );
    if (typeof text !== "string" || data !== text) return data;
    const parsed = parseBody(text, type);
    if (parsed.broken && accepts(this, status)) {
      const statusText = (this as { response?: HttpResponse }).response?.statusText ?? "";
      const response = { data, status, statusText, headers: headers as HttpResponse["headers"] };
      throw brokenJson(response, parsed.broken);
    }
    return parsed.data === "" ? "" : data;
  };
  config.transformResponse = [read];
  // XMLHttpRequest heeds the charset by itself, and where it exists TextDecoder may not.
  if (typeof XMLHttpRequest === "undefined" && !config.responseEncoding) {
    config.responseType = "arraybuffer";
  }
  return config;
}

/** A custom adapter may hand over finished data, which passes through. */
function toText(body: unknown, type: string | undefined): unknown {
  if (typeof body === "string") return body.replace(/^\uFEFF/, "");
  if (ArrayBuffer.isView(body)) return decodeBody(body as Uint8Array, type);
  const isBuffer = Object.prototype.toString.call(body) === "[object ArrayBuffer]";
  return isBuffer ? decodeBody(new Uint8Array(body as ArrayBuffer), type) : body;
}

/**
 * In Node, a body that is cut short fails with its response attached, and so would be reported as
 * "OK". Without the response it is the network failure that a browser reports.
 */
export function dropCutResponse(error: AxiosError | undefined): void {
  const response = error?.isAxiosError && error.response;
  if (!response || response.data !== undefined) return;
  if (accepts(error.config, response.status)) error.response = error.status = undefined;
}

const accepts = (config: InternalAxiosRequestConfig | undefined, status: number): boolean =>
  config?.validateStatus?.(status) ?? true;
