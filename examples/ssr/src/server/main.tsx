import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { type Context, providers, requireScopes } from "@headwater/core";
import { startRestServer } from "@headwater/mocks";
import { renderToString } from "react-dom/server";
import { LoginPage } from "../app/login-page";
import { forward } from "./api-proxy";
import { renderHome } from "./render";
import { logIn, logOut, tokenOf } from "./session";

const apiUrl = process.env.API_URL ?? (await startRestServer({ auth: true, latency: 300 })).url;

// From here on, a read that forgets its request's scope fails rather than leaks.
requireScopes();
providers.getByTag("fetch").config({
  baseUrl: apiUrl,
  headers: ({ context }: { context: Context }) =>
    context.token ? { authorization: `Bearer ${context.token}` } : {},
});

const built = (name: string) => readFileSync(new URL(name, import.meta.url));
const files = new Map([
  ["GET /login", { type: "text/html", body: `<!doctype html>${renderToString(<LoginPage />)}` }],
  ["GET /client.js", { type: "text/javascript", body: built("client.js") }],
  ["GET /styles.css", { type: "text/css", body: built("styles.css") }],
]);

async function handle(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
  const { pathname, search } = new URL(`http://localhost${request.url}`);
  const route = `${request.method} ${pathname}`;
  const token = tokenOf(request);
  const file = files.get(route);

  if (file)
    return response
      .writeHead(200, { "content-type": `${file.type}; charset=utf-8` })
      .end(file.body);
  if (route === "GET /") return token ? renderHome(token, response) : logOut(response);
  if (route === "POST /login") return logIn(request, response);
  if (route === "POST /logout") return logOut(response);
  if (!pathname.startsWith("/api/")) return response.writeHead(404).end("Not found");
  if (!token) return response.writeHead(401).end();
  return forward(request, response, apiUrl + pathname.slice("/api".length) + search, token);
}

const server = createServer((request, response) => {
  handle(request, response).catch((error: unknown) => {
    console.error(error);
    response.writeHead(500).end("Something went wrong.");
  });
});

server.listen(Number(process.env.PORT ?? 0), "127.0.0.1", () => {
  console.log(`The library is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});
