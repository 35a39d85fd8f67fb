import { randomUUID } from "node:crypto";
import type { ServerResponse } from "node:http";
import { createScope } from "@headwater/core";
import { HttpError } from "@headwater/http";
import { DataScope } from "@headwater/react";
import { streamData } from "@headwater/react/server";
import { renderToPipeableStream } from "react-dom/server";
import { HomePage } from "../app/home-page";
import { logOut } from "./session";

const isLoggedOut = (error: unknown) => error instanceof HttpError && error.status === 401;

/** Streams one user's page. All that it reads lives in a scope that ends with the response. */
export function renderHome(token: string, response: ServerResponse): void {
  const scope = createScope({ context: { token } });
  const nonce = randomUUID();
  let closed = false;

  const page = renderToPipeableStream(
    <DataScope value={scope}>
      <HomePage />
    </DataScope>,
    {
      nonce,
      bootstrapModules: ["/client.js"],
      onShellReady() {
        if (closed) return;
        response.writeHead(200, {
          "content-type": "text/html; charset=utf-8",
          "cache-control": "no-store",
          "content-security-policy": `script-src 'nonce-${nonce}'`,
        });
        page.pipe(streamData(scope, { nonce })).pipe(response);
      },
      onShellError(error) {
        if (isLoggedOut(error)) logOut(response);
        else response.writeHead(502).end("The API isn't answering.");
      },
      onError(error) {
        if (!closed && !isLoggedOut(error)) console.error(error);
      },
    },
  );

  // Whether the page is complete or the visitor has left. Requests still open are aborted.
  response.on("close", () => {
    closed = true;
    page.abort();
    scope.dispose();
  });
}
