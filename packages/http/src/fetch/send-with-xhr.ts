import { throwIfAborted } from "@headwater/core/addon";
import type { ProgressOptions } from "../request/progress";
import { classOf } from "../request/request-body";
import type { BodyForm, Reply } from "./reply";

/** Whether XMLHttpRequest exists, and can heed the settings that guard a request. */
export const suitsXhr = ({
  credentials,
  redirect = "follow",
  integrity,
  mode,
}: RequestInit): boolean =>
  typeof XMLHttpRequest !== "undefined" &&
  credentials !== "omit" &&
  redirect === "follow" &&
  !integrity &&
  (mode ?? "cors") === "cors";

/**
 * As `fetch`, which in a browser can't tell how much of a body it has sent. The reply's body can be
 * read only in the given form.
 */
export async function sendWithXhr(
  url: string,
  { method, headers, body, signal, credentials }: RequestInit,
  { onUploadProgress, onDownloadProgress }: ProgressOptions,
  form: BodyForm,
): Promise<Reply> {
  if (classOf(body) === "ReadableStream") body = await new Response(body).blob();
  throwIfAborted(signal);
  const xhr = new XMLHttpRequest();
  const abort = (): void => xhr.abort();
  xhr.open(method!, url);
  xhr.responseType = form;
  if (credentials === "include") xhr.withCredentials = true;
  new Headers(headers).forEach((value, name) => xhr.setRequestHeader(name, value));
  xhr.upload.onprogress = onUploadProgress ?? null;
  xhr.onprogress = onDownloadProgress ?? null;
  signal?.addEventListener("abort", abort);
  const answer = new Promise<never>((resolve, reject) => {
    // React Native keeps the status of an answer that is cut short, so only `load` tells of success.
    xhr.onload = () => resolve(xhr.response as never);
    xhr.onloadend = () => {
      signal?.removeEventListener("abort", abort);
      reject(new TypeError("Failed to fetch"));
    };
  });
  return new Promise((resolve, reject) => {
    answer.catch(reject);
    // The status is given before the body, since a write stands even if its answer is cut short.
    xhr.onreadystatechange = () => {
      if (!xhr.status) return;
      xhr.onreadystatechange = null;
      const lines = [...xhr.getAllResponseHeaders().matchAll(/^([^:\s]+): *(.*)/gm)];
      resolve({
        status: xhr.status,
        statusText: xhr.statusText ?? "",
        // React Native sets this just after the event.
        get url() {
          return xhr.responseURL;
        },
        headers: new Headers(lines.map(([, name, value]): [string, string] => [name!, value!])),
        arrayBuffer: () => answer,
        blob: () => answer,
        text: () => answer,
      });
    };
    xhr.send(body as XMLHttpRequestBodyInit);
  });
}
