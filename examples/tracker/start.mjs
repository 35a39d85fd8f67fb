// Serves the app and its mock API from one address.
import { extname } from "node:path";
import { startTrackerServer } from "@headwater/mocks";
import { buildApp } from "./build.mjs";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

const files = await buildApp({ mode: process.env.NODE_ENV ?? "production" });
// A fixed port, since a browser keeps its saved data and unsent edits by address.
const port = Number(process.env.PORT ?? 4310);
const server = await startTrackerServer({ port, latency: 300 }).catch((error) => {
  console.error(
    `Can't listen on port ${process.env.PORT ?? port} (${error.code}). Set PORT to another.`,
  );
  process.exit(1);
});
for (const [path, body] of Object.entries(files)) {
  const headers = { "content-type": `${TYPES[extname(path)]}; charset=utf-8` };
  // Every screen's address is the same page.
  for (const address of path === "/index.html" ? ["/", "/login", "/issues/:id"] : [path]) {
    server.define(`GET ${address}`, () => ({ headers, body }));
  }
}
console.log(`The tracker is at ${server.url}/`);
