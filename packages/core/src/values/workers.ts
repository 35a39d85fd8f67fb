// Cloudflare Workers keep a module's state from one request to the next, but tie each timer, fetch
// and pending promise to the request that made it. They drop those, unannounced, when it ends.

declare const WebSocketPair: new () => [{ readyState: number }];

export const isOnWorkers: boolean = typeof WebSocketPair !== "undefined";

/** Workers don't name the current request, but a socket throws when it is used from another. */
function openSocket(): { readyState: number } | undefined {
  try {
    return isOnWorkers ? new WebSocketPair()[0] : undefined;
  } catch {
    // A module is loading, so there is no request yet.
  }
}

/**
 * Notes which request a Cloudflare Worker is serving. The function that it returns says whether
 * another is being served now. On any other platform, that is never so.
 */
export function markRequest(): () => boolean {
  const socket = openSocket();
  return () => {
    try {
      return socket ? socket.readyState < 0 : !!openSocket();
    } catch {
      return true;
    }
  };
}
