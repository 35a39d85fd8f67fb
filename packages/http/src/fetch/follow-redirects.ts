import type { Redirect } from "../errors/failure";
import { isStream } from "../request/request-body";
import type { Reply, Send } from "./reply";

/** The Fetch standard's limit. */
const MAX_REDIRECTS = 20;

/** The base of a relative URL, which an app's own `fetch` may take. Nothing is sent to it. */
const RELATIVE = "http://relative.invalid";

/**
 * `fetch`, following redirects here, by the standard's rules. Left to itself, `fetch` doesn't tell
 * a 303, after which a write is done, from a 307, after which it is still to be made. `onTurn`
 * hears of each hop from the one that turned the request into a GET. Browsers don't allow this.
 */
export async function fetchFollowing(
  send: Send,
  url: string,
  init: RequestInit,
  onTurn: (redirect: Redirect) => void,
): Promise<Reply> {
  let turnedBy: number | undefined;
  for (let count = 0; ; count++) {
    const response = await send(url, { ...init, redirect: "manual" });
    const { status } = response;
    const location = [301, 302, 303, 307, 308].includes(status) && response.headers.get("location");
    if (!location) return response;
    // An unread body holds its socket.
    response.body?.cancel?.().catch(() => {});
    // Header values are bytes, and servers write a path's letters in UTF-8.
    const escaped = location.replace(
      /[\x80-\xff]/g,
      (byte) => `%${byte.charCodeAt(0).toString(16)}`,
    );
    const from = new URL(response.url || url, RELATIVE);
    const next = new URL(escaped, from);
    url = next.origin === RELATIVE ? next.pathname + next.search : next.href;
    const headers = new Headers(init.headers);
    if (status === 303 || (status < 303 && init.method === "POST")) {
      turnedBy ??= status;
      init = { ...init, method: "GET", body: undefined };
      for (const name of ["type", "length", "encoding", "language", "location"]) {
        headers.delete(`content-${name}`);
      }
    }
    if (turnedBy) onTurn({ url, status: turnedBy });
    if (count === MAX_REDIRECTS) throw new TypeError("redirect count exceeded");
    if (!/^https?:$/.test(next.protocol)) throw new TypeError("A redirect leads away from HTTP");
    if (isStream(init.body)) throw new TypeError("A stream can't be sent again after a redirect");
    if (next.origin !== from.origin) {
      for (const name of ["authorization", "proxy-authorization", "cookie", "host"]) {
        headers.delete(name);
      }
    }
    init = { ...init, headers };
  }
}
