import { headerOf } from "../request/headers";
import { absoluteUrl, isBrowser, isReactNative } from "../request/platform";
import { classOf, isStream } from "../request/request-body";
import { isJsonType, parseBody } from "../request/response-body";
import { toFormData, toUrlEncoded } from "./form-fields";

const SENT_AS_THEY_ARE = ["FormData", "URLSearchParams", "Blob", "File", "ArrayBuffer"];

/** A write's data as `fetch` takes it, with the content type to use if none is set. */
export function encodeBody(data: unknown, headers: object): { body?: BodyInit; type?: string } {
  if (data === undefined) return {};
  // React Native's `fetch` sends no body for the `URLSearchParams` of that platform.
  if (isReactNative() && classOf(data) === "URLSearchParams") {
    return { body: `${data}`, type: "application/x-www-form-urlencoded;charset=UTF-8" };
  }
  if (SENT_AS_THEY_ARE.includes(classOf(data)) || ArrayBuffer.isView(data) || isStream(data)) {
    return { body: data as BodyInit };
  }
  const type = headerOf(headers, "content-type");
  if (typeof data === "string") {
    // Under a JSON type, a string is either JSON already or a value to be quoted.
    return { body: isJsonType(type) && parseBody(data, type).broken ? JSON.stringify(data) : data };
  }
  if (data === null && !isJsonType(type)) return {};
  if (typeof data === "object" && data) {
    if (classOf(data) === "FileList") return { body: toFormData({ files: data }) };
    if (/x-www-form-urlencoded/i.test(type ?? "")) return { body: toUrlEncoded(data) };
    if (/multipart\/form-data/i.test(type ?? "")) return { body: toFormData(data) };
  }
  return { body: JSON.stringify(data), type: "application/json" };
}

/**
 * Whether a stream must be read into memory first. Browsers stream a body only over HTTP/2 or
 * later, and some not at all: they send the text "[object ReadableStream]".
 */
export function mustBuffer(body: unknown, url: string): boolean {
  if (classOf(body) !== "ReadableStream" || !isBrowser()) return false;
  return !("duplex" in Request.prototype) || absoluteUrl(url)?.protocol !== "https:";
}
