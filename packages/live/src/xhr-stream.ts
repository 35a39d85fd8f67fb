// React Native's `fetch` gives a response only once it has ended, which an event stream never does.
// Its XMLHttpRequest tells of text as it arrives.

interface Reader {
  read(): Promise<{ done: boolean; value?: Uint8Array | string | undefined }>;
}

/** The part of a `Response` that `sse` reads. */
export interface Reply extends Pick<Response, "ok" | "status" | "headers"> {
  readonly body?: { getReader(): Reader } | null;
}

export type Send = (url: URL, init: RequestInit) => Promise<Reply>;

/** XMLHttpRequest keeps all that it has received, so past this many characters the stream ends. */
const MAX_KEPT = 2 ** 22;

export const needsXhr = (): boolean =>
  typeof XMLHttpRequest !== "undefined" &&
  typeof Response !== "undefined" &&
  !("body" in Response.prototype);

function headersOf(xhr: XMLHttpRequest): Headers {
  const headers = new Headers();
  for (const [, name, value] of xhr.getAllResponseHeaders().matchAll(/^([^:\s]+): *(.*)/gm)) {
    headers.append(name!, value!);
  }
  return headers;
}

/** As `fetch`, with a body whose chunks are text. */
export async function streamWithXhr(url: URL, init: RequestInit): Promise<Reply> {
  const xhr = new XMLHttpRequest();
  let head: Omit<Reply, "body"> | undefined;
  let text = "";
  let taken = 0;
  let state = "open" as "open" | "ended" | "failed";
  let wake = (): void => {};
  const change = (): Promise<void> => new Promise((resolve) => (wake = resolve));
  const failure = (): Error => new TypeError("Network request failed");

  xhr.open(init.method ?? "GET", url.href);
  if (init.credentials) xhr.withCredentials = init.credentials !== "omit";
  const headers = new Headers(init.headers);
  if (!headers.has("cache-control")) headers.set("cache-control", "no-cache");
  headers.forEach((value, name) => xhr.setRequestHeader(name, value));
  xhr.onreadystatechange = () => {
    const { status } = xhr;
    if (status) head ??= { status, ok: status >= 200 && status < 300, headers: headersOf(xhr) };
    // After a failure, React Native puts its own message in place of the text.
    if (xhr.readyState === xhr.LOADING) text = xhr.responseText;
    wake();
  };
  xhr.onload = () => {
    text = xhr.responseText;
    state = "ended";
  };
  xhr.onloadend = () => {
    if (state === "open") state = "failed";
    wake();
  };
  init.signal?.addEventListener("abort", () => {
    xhr.abort();
    state = "failed";
    wake();
  });
  xhr.send(init.body as XMLHttpRequestBodyInit | undefined);

  async function read(): ReturnType<Reader["read"]> {
    // It ends between two events, so that the next connection resumes with none lost.
    if (taken > MAX_KEPT && taken === text.length && /\n\r?\n$|\r\r$/.test(text.slice(-3))) {
      return { done: true };
    }
    while (taken >= text.length && state === "open") await change();
    if (taken >= text.length) {
      if (state === "failed") throw failure();
      return { done: true };
    }
    const value = taken ? text.slice(taken) : text.replace(/^\uFEFF/, "");
    taken = text.length;
    return { done: false, value };
  }

  while (!head && state === "open") await change();
  if (!head) throw failure();
  return { ...head, body: { getReader: () => ({ read }) } };
}
