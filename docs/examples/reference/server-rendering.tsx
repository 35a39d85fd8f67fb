import {
  createScope,
  deserialize,
  providers,
  requireScopes,
  type Scope,
  serialize,
  type Snapshot,
} from "@headwater/core";
import { DataScope, Hydrate } from "@headwater/react";
import { streamData } from "@headwater/react/server";
import type { ServerResponse } from "node:http";
import type { ReactNode } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToPipeableStream, renderToString } from "react-dom/server";
import { shelf } from "../shelf";

declare const apiUrl: string;
declare const token: string;
declare const response: ServerResponse;
declare const scope: Scope;
declare const root: Element;
declare const App: () => ReactNode;

export function showEachRequest() {
  // #region each-request
  requireScopes();
  providers.getByTag("fetch").config({
    baseUrl: apiUrl,
    headers: ({ context }: { context: { token: string } }) => ({
      authorization: `Bearer ${context.token}`,
    }),
  });

  // For each request:
  const scope = createScope({ context: { token } });
  response.on("close", () => scope.dispose());
  // #endregion
}

export function showStreaming() {
  // #region streaming
  const page = renderToPipeableStream(
    <DataScope value={scope}>
      <App />
    </DataScope>,
    {
      bootstrapModules: ["/client.js"],
      onShellReady: () => page.pipe(streamData(scope)).pipe(response),
    },
  );
  // #endregion
}

export async function showReadAhead() {
  // #region read-ahead
  await scope.get(shelf).read();
  const snapshot = scope.dehydrate();
  const html = renderToString(
    <Hydrate snapshot={snapshot}>
      <App />
    </Hydrate>,
  );
  const data = `<script id="data" type="application/json">${serialize(snapshot)}</script>`;
  // #endregion
}

export function showBrowser() {
  // #region browser
  // In the browser
  const snapshot = deserialize(document.getElementById("data")!.textContent);
  hydrateRoot(
    root,
    <Hydrate snapshot={snapshot}>
      <App />
    </Hydrate>,
  );
  // #endregion
}

export function showNext() {
  // #region next
  if (typeof window === "undefined") requireScopes();
  // #endregion
}
