import { HeadwaterError } from "@headwater/core";
import { classOf, isStream } from "../request/request-body";
import { settingsOf } from "./origin-state";
import type { Sender } from "./sender";
import { warnOnce } from "./warn";

/** Whether a request with this method can have no body. */
export const isBodiless = (method = "get"): boolean => /^(?:get|head)$/i.test(method);

/** The `body` of a provider's query, if its reads send one. */
export const readBodyOf = (origin: Sender): unknown =>
  isBodiless(settingsOf(origin).readVerb) ? undefined : origin.queryValue.body;

/** The body for a read that is about to be sent. */
export function checkedReadBody(origin: Sender): unknown {
  const body = readBodyOf(origin);
  if (process.env.NODE_ENV !== "production" && body !== origin.queryValue.body) {
    warnOnce(origin, 'a GET or HEAD has no `body`, so it is left out. Set `readVerb: "post"`.');
  }
  // All such bodies have one cache key, so a read would be given the answer to another.
  if (isStream(body) || /^(?:FormData|Blob|File|ArrayBuffer)$/.test(classOf(body))) {
    const message = "a read is cached by its `body`, which must be plain data or text";
    throw new HeadwaterError("INVALID_QUERY", origin.id, message);
  }
  return body;
}
