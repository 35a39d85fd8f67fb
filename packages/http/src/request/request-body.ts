import { headerOf, type HttpHeaders, withoutHeaders } from "./headers";
import { isJsonType } from "./response-body";

/** React Native writes these classes in JavaScript, and gives them no `Symbol.toStringTag`. */
const UNTAGGED = ["FormData", "File", "Blob", "URLSearchParams", "URL"] as const;

/** The built-in class of a value. Unlike `instanceof`, it holds across frames and test sandboxes. */
export function classOf(value: unknown): string {
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag !== "Object" || (value as object).constructor === Object) return tag;
  const isInstance = (name: (typeof UNTAGGED)[number]): boolean =>
    !!globalThis[name]?.prototype && value instanceof globalThis[name];
  return UNTAGGED.find(isInstance) ?? tag;
}

/** A stream can be read only once, so a request that carries one is never sent again. */
export function isStream(body: unknown): boolean {
  const pipe = (body as { pipe?: unknown } | null | undefined)?.pipe;
  return classOf(body) === "ReadableStream" || typeof pipe === "function";
}

/** Drops a provider-wide `Content-Type` that would mislabel a form, which brings its own. */
export function fitHeadersToBody(headers: HttpHeaders, body: unknown): HttpHeaders {
  const kind = classOf(body);
  if (kind !== "FormData" && kind !== "URLSearchParams") return headers;
  const type = headerOf(headers, "content-type") ?? "";
  if (kind === "FormData" ? /boundary=/i.test(type) : !isJsonType(type)) return headers;
  return withoutHeaders(headers, /^content-type$/i);
}
