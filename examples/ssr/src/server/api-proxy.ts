import { type IncomingMessage, request as send, type ServerResponse } from "node:http";
import { pipeline } from "node:stream";

/** Passes one of the browser's requests on to the API, with the user's token. */
export function forward(
  request: IncomingMessage,
  response: ServerResponse,
  url: string,
  token: string,
): void {
  const { "content-type": type = "application/json" } = request.headers;
  const headers = { authorization: `Bearer ${token}`, "content-type": type };
  const upstream = send(url, { method: request.method, headers }, (answer) => {
    response.writeHead(answer.statusCode!, {
      "content-type": "application/json",
      "cache-control": "no-store",
    });
    pipeline(answer, response, () => {});
  });
  upstream.on("error", () =>
    response.headersSent ? response.destroy() : response.writeHead(502).end(),
  );
  // When the browser abandons a search, the API must see its request close too.
  response.on("close", () => response.writableEnded || upstream.destroy());
  request.pipe(upstream);
}
