import type { ProgressOptions } from "../request/progress";
import { classOf } from "../request/request-body";
import type { Reply } from "./reply";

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

/** As `fetch`, which in a browser can't tell how much of a body it has sent. */
export async function sendWithXhr(
  url: string,
  { method, headers, body, signal, credentials }: RequestInit,
  { onUploadProgress, onDownloadProgress }: ProgressOptions,
): Promise<Reply> {
  if (classOf(body) === "ReadableStream") body = await new Response(body).blob();
  if (signal?.aborted) throw signal.reason;
  const xhr = new XMLHttpRequest();
  const abort = (): void => xhr.abort();
  xhr.open(method!, url);
  xhr.responseType = "arraybuffer";
  if (credentials === "include") xhr.withCredentials = true;
  new Headers(headers).forEach((value, name) => xhr.setRequestHeader(name, value));
  xhr.upload.onprogress = onUploadProgress ?? null;
  xhr.onprogress = onDownloadProgress ?? null;
  signal?.addEventListener("abort", abort);
  const bytes = new Promise<ArrayBuffer>((resolve, reject) => {
    xhr.onloadend = () => {
      signal?.removeEventListener("abort", abort);
      if (xhr.status) resolve(xhr.response as ArrayBuffer);
      else reject(new TypeError("Failed to fetch"));
    };
  });
  return new Promise((resolve, reject) => {
    bytes.catch(reject);
    // The status is given before the body, since a write stands even if its answer is cut short.
    xhr.onreadystatechange = () => {
      if (!xhr.status) return;
      xhr.onreadystatechange = null;
      const lines = [...xhr.getAllResponseHeaders().matchAll(/^([^:\s]+): *(.*)/gm)];
      resolve({
        status: xhr.status,
        statusText: xhr.statusText,
        url: xhr.responseURL,
        headers: new Headers(lines.map(([, name, value]): [string, string] => [name!, value!])),
        arrayBuffer: () => bytes,
      });
    };
    xhr.send(body as XMLHttpRequestBodyInit);
  });
}
