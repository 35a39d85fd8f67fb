import { mkdtemp, readdir, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { extname, join, relative } from "node:path";
import {
  type MockServer,
  type RestServer,
  type RestServerOptions,
  startRestServer,
} from "@headwater/mocks";
import { build, type BuildOptions } from "esbuild";
import { repositoryRoot, run } from "./commands";

const CONTENT_TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
};

/** Serves files by path, `/index.html` also as `/`. They outlast the server's `reset()`. */
export function serveFiles(server: MockServer, files: Record<string, string | Uint8Array>): void {
  for (const [path, body] of Object.entries(files)) {
    const headers = { "content-type": CONTENT_TYPES[extname(path)] ?? "application/octet-stream" };
    const paths = path === "/index.html" ? [path, "/"] : [path];
    server.define(
      (request) => paths.includes(request.path),
      () => ({ headers, body }),
    );
  }
}

/**
 * Builds `examples/<name>` with its own Vite and serves it on a free loopback port, with the mock
 * REST API under `/api`. The build is a development one, so that frameworks give their warnings.
 */
export async function serveViteExample(
  name: string,
  options?: RestServerOptions,
): Promise<RestServer> {
  const cwd = join(repositoryRoot, "examples", name);
  const out = await mkdtemp(join(tmpdir(), "headwater-vite-"));
  const files = {};
  try {
    const vite = join(cwd, "node_modules/vite/bin/vite.js");
    await run(process.execPath, [vite, "build", "--outDir", out, "--minify", "false"], {
      cwd,
      env: { NODE_ENV: "development" },
    });
    for (const entry of await readdir(out, { recursive: true, withFileTypes: true })) {
      const file = join(entry.parentPath, entry.name);
      if (entry.isFile()) files[`/${relative(out, file)}`] = await readFile(file);
    }
  } finally {
    await rm(out, { recursive: true, force: true });
  }
  const server = await startRestServer({ prefix: "/api", ...options });
  serveFiles(server, files);
  return server;
}

/** Bundles TSX source for the browser. Its imports resolve from test-e2e, to the built packages. */
export async function bundleScript(source: string, options?: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: source, loader: "tsx", resolveDir: __dirname },
    bundle: true,
    format: "esm",
    jsx: "automatic",
    // The root's tsconfig.json would map our packages to their sources.
    tsconfigRaw: {},
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

/** Serves a page that runs this source as a module, with the mock REST API under `/api`. */
export async function serveScript(
  source: string,
  { body = '<div id="root"></div>', ...options }: RestServerOptions & { body?: string } = {},
): Promise<RestServer> {
  const script = await bundleScript(source);
  const server = await startRestServer({ prefix: "/api", ...options });
  serveFiles(server, {
    "/index.html": `<!doctype html><title>Test</title>${body}<script type="module" src="/app.js"></script>`,
    "/app.js": script,
  });
  return server;
}
