// Serves one framework's shelf: `node serve.mjs <built folder> <framework> <API address> [zone]`.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";

const [folder, framework, api, hasZone] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const read = (file) => readFileSync(file, "utf8");

globalThis.API = api;
if (hasZone) require("zone.js/node");
const { respond } = require(join(folder, `shelf-${framework}-server.js`));
const app = [
  `globalThis.API = ${JSON.stringify(api)};`,
  hasZone ? read(require.resolve("zone.js")) : "",
  read(join(folder, `shelf-${framework}-browser.js`)),
].join(";\n");

const server = createServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url, "http://127.0.0.1");
  const type = pathname === "/app.js" ? "javascript" : "html";
  response.setHeader("content-type", `text/${type}; charset=utf-8`);
  if (pathname !== "/") return response.end(pathname === "/app.js" ? app : "");
  // The first script marks what the server sent, so that a test can tell if hydration kept it.
  const script = `<script>for (const row of document.querySelectorAll("li")) row.isServers = true</script><script async src="/app.js"></script>`;
  respond(
    { token: searchParams.get("token"), streams: searchParams.has("stream"), script },
    response,
  );
});
server.listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}/`));
