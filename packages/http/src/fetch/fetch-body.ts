import { headerOf } from "../request/headers";
import { classOf, isStream } from "../request/request-body";
import { isJsonType, parseBody } from "../request/response-body";
import { stringifyQuery } from "../url/query-string";

const SENT_AS_THEY_ARE = ["FormData", "URLSearchParams", "Blob", "File", "ArrayBuffer"];

/** A write's data as `fetch` takes it, with the content type to use if none is set. */
export function encodeBody(data: unknown, headers: object): { body?: BodyInit; type?: string } {
  if (data === undefined) return {};
  if (SENT_AS_THEY_ARE.includes(classOf(data)) || ArrayBuffer.isView(data) || isStream(data)) {
    return { body: data as BodyInit };
  }
  const type = headerOf(headers, "content-type");
  if (typeof data === "string") {
    // Under a JSON type, a string is either JSON already or a value to be quoted.
    return { body: isJsonType(type) && parseBody(data, type).broken ? JSON.stringify(data) : data };
  }
  if (data === null && !isJsonType(type)) return {};
  if (/x-www-form-urlencoded/i.test(type ?? "")) {
    return { body: stringifyQuery(data as object, { sort: false }) };
  }
  return { body: JSON.stringify(data), type: "application/json" };
}
