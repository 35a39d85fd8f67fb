// Each way to install that docs/installing.md gives, in an empty folder outside the checkout.
import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, realpath, symlink } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type RestServer, startRestServer } from "@headwater/mocks";
import { repositoryRoot, run } from "../support/commands";
import {
  type Consumer,
  emptyConsumer,
  linkNext,
  requiredPeersOf,
  workspacePackages,
} from "../support/consumer";
import { add, copyRepository, tarballsTaken, vendorTarballs } from "../support/installers";

const INSTALL_TIMEOUT = 600_000;
const REACT = ["react@19", "react-dom@19", "@types/react@19", "@types/react-dom@19"];
/** What the example imports, and axios, which depends on http. */
const USED = ["core", "http", "axios", "memory", "react"];
const tsc = join(repositoryRoot, "node_modules/typescript/bin/tsc");

/** Uses the README's example. The directives fail if its types have decayed to `any`. */
const MAIN = `
  import { defaultScope, providers } from "@headwater/core";
  import { Hydrate } from "@headwater/react";
  import { renderToStaticMarkup } from "react-dom/server";
  import { addBook, shelf, Shelf } from "./readme.js";

  export async function main(baseUrl: string) {
    providers.getByTag("fetch").config({ baseUrl });
    await shelf.read();
    await addBook({ title: "Mathilda", authorId: 2 });
    const [first] = await shelf.read();
    // @ts-expect-error A line of the shelf is text.
    void first?.colour;
    // @ts-expect-error The title is a string.
    void (() => addBook({ title: 1, authorId: 2 }));
    return renderToStaticMarkup(<Hydrate snapshot={defaultScope.dehydrate()}><Shelf /></Hydrate>);
  }`;

/** Each rewrites a source's imports, whichever form they have. */
const OUR_IMPORT = /from "@?headwater(?:\/([^"]+))?"/g;
const separate = (source: string) =>
  source.replace(OUR_IMPORT, (_, name = "core") => `from "@headwater/${name}"`);
const single = (source: string) =>
  source.replace(
    OUR_IMPORT,
    (_, name = "core") => `from "headwater${name === "core" ? "" : `/${name}`}"`,
  );

let api: RestServer;
beforeAll(async () => void (api = await startRestServer()));
afterEach(() => api.reset());
afterAll(() => api.close());

/** Sets up a project with `install`, and tests the README's example there. */
function testTheExample(rewrite: typeof single, install: (project: Consumer) => Promise<void>) {
  const project = {} as Consumer;

  beforeAll(async () => {
    Object.assign(project, await emptyConsumer());
    await project.write({ "package.json": "{}" });
    await install(project);
    const example = await readFile(join(repositoryRoot, "docs/examples/readme.tsx"), "utf8");
    for (const type of ["module", "commonjs"]) {
      await project.write({
        [`${type}/package.json`]: JSON.stringify({ type }),
        [`${type}/readme.tsx`]: rewrite(example),
        [`${type}/main.tsx`]: rewrite(MAIN),
      });
    }
  }, INSTALL_TIMEOUT);
  afterAll(() => project.remove?.());

  // No skipLibCheck: an import that doesn't resolve in our declarations must be an error.
  const compile = (flags: string) =>
    project.node(
      tsc,
      ...`--strict --skipDefaultLibCheck --target es2022 --jsx react-jsx ${flags}`.split(" "),
    );

  test("the README's example type-checks under bundler resolution", async () => {
    const { stdout } = await compile(
      "--noEmit --module esnext --moduleResolution bundler module/main.tsx",
    );
    expect(stdout).toBe("");
  }, 180_000);

  test("it type-checks under nodenext, and runs as ESM and as CommonJS", async () => {
    await compile("--module nodenext module/main.tsx commonjs/main.tsx");
    for (const type of ["module", "commonjs"]) {
      api.reset();
      const script = `import("./${type}/main.js").then(({ main }) => main("${api.url}")).then(console.log)`;
      expect(await project.node("--eval", script)).toEqual({
        stdout: expect.stringContaining("Herman Melville\nMathilda, by Mary Shelley</pre>"),
        stderr: "",
      });
      expect(api.requests.map(({ method }) => method)).toEqual(["GET", "GET", "POST", "GET"]);
    }
  }, 180_000);

  return project;
}

describe("from tarballs, with npm", () => {
  testTheExample(separate, async (project) => {
    const tarballs = await vendorTarballs(project);
    await add(project, "npm", ...USED.map((name) => tarballs[name]), ...REACT);
  });
});

describe("from tarballs, with pnpm", () => {
  const project = testTheExample(separate, async (project) => {
    const tarballs = await vendorTarballs(project);
    const overrides = ["core", "http"].map((name) => `  "@headwater/${name}": ${tarballs[name]}\n`);
    await project.write({ "pnpm-workspace.yaml": `overrides:\n${overrides.join("")}` });
    await add(project, "pnpm", ...USED.map((name) => tarballs[name]), ...REACT);
  });

  test("a package that depends on another of ours gets the app's own copy", async () => {
    const script = `console.log(require("@headwater/axios").HttpError === require("@headwater/http").HttpError)`;
    expect((await project.node("--eval", script)).stdout).toBe("true\n");
  });
});

describe("from a git URL, with npm", () => {
  const project = testTheExample(single, async (project) => {
    const repository = await copyRepository();
    try {
      await add(project, "npm", `git+${pathToFileURL(repository.folder)}`, ...REACT);
    } finally {
      await repository.remove();
    }
  });
  const installed = (...path: string[]) => join(project.folder, "node_modules", ...path);
  const entries = workspacePackages().flatMap(({ folder, manifest }) =>
    Object.entries<{ import?: { types: string } }>(manifest.exports)
      .filter(([, conditions]) => conditions.import)
      .map(([path, conditions]) => ({
        id: `headwater/${basename(folder)}${path.slice(1)}`,
        folder,
        types: basename(conditions.import!.types),
      })),
  );

  test("gives one package, with no sources and none of the optional peers", async () => {
    const files = await readdir(installed("headwater"));
    expect(files.filter((file) => !/^(README\.md|node_modules)$/.test(file)).sort()).toEqual([
      "LICENSE",
      "dist",
      "package.json",
    ]);
    const unwanted = [
      "@headwater",
      "next",
      "vue",
      "nuxt",
      "svelte",
      "@sveltejs",
      "solid-js",
      "@angular",
      "redis",
      "@prismicio/client",
      "typescript",
    ];
    expect(unwanted.filter((name) => existsSync(installed(name)))).toEqual([]);
  });

  test("downloads none of Next, Nuxt and SvelteKit, not even for its build", async () => {
    const taken = await tarballsTaken(project);
    expect(taken).toContain("tsdown");
    expect(taken.filter((name) => /^(@?next|@?nuxt|@sveltejs)\b/.test(name))).toEqual([]);
  });

  test("every entry point has its package's exports, by import and by require", async () => {
    await linkNext(project);
    for (const { folder, manifest } of workspacePackages()) {
      for (const peer of Object.keys(requiredPeersOf(manifest))) {
        if (peer.startsWith("@headwater/") || existsSync(installed(peer))) continue;
        await mkdir(dirname(installed(peer)), { recursive: true });
        await symlink(await realpath(join(folder, "node_modules", peer)), installed(peer));
      }
    }
    const namesBy = async (load: string, ids: string[]) => {
      const script = `(async () => {
        for (const id of ${JSON.stringify(ids)}) console.log(Object.keys(await ${load}(id)).sort().join());
      })()`;
      return (await project.node("--eval", script)).stdout.trim().split("\n");
    };
    const ids = entries.map(({ id }) => id);
    const built = entries.map(({ folder, types }) =>
      join(folder, "dist", types.replace(".d.mts", ".cjs")),
    );
    const expected = await namesBy("require", built);
    expect(expected).toHaveLength(entries.length);
    expect(await namesBy("import", ids)).toEqual(expected);
    expect(await namesBy("require", ids)).toEqual(expected);
  });

  // The build runs without the optional peers, where a type inferred from one would become `any`.
  test.each(entries)("$id loses no type to a missing peer", async ({ folder, types }) => {
    const linesWithAny = async (file: string) =>
      (await readFile(file, "utf8")).match(/^(?!\s*\/?\*).*\bany\b.*/gm);
    expect(await linesWithAny(installed("headwater/dist", basename(folder), types))).toEqual(
      await linesWithAny(join(folder, "dist", types)),
    );
  });

  test("the hooks are marked as client code, and the server entries are not", async () => {
    const source = (file: string) => readFile(installed("headwater/dist", file), "utf8");
    expect(await source("react/index.mjs")).toMatch(/^"use client"/);
    expect(await source("state/react.mjs")).toMatch(/^"use client"/);
    expect(await source("react/server.mjs")).not.toContain('"use client"');
    expect(await source("react/next-client.mjs")).toMatch(/^"use client"/);
    expect(await source("react/next.mjs")).toMatch(/^import .* from "\.\/next-client\.mjs"/m);
    expect(await source("react/next.mjs")).not.toMatch(/^"use client"/);
  });
});

describe("in a checkout", () => {
  test(
    "the demo runs with nothing installed, and installs none of the development tools",
    async () => {
      const { folder: cwd, remove } = await copyRepository();
      try {
        const { stdout } = await run("npm", ["run", "demo"], { cwd });
        expect(stdout).toContain("2 requests: POST /books, GET /books");
        expect(await readdir(join(cwd, "node_modules"))).toEqual([".cache"]);
        const installed = await readdir(join(cwd, "node_modules/.cache/demo/node_modules"));
        expect(installed).toContain("jsdom");
        expect(installed.join()).not.toMatch(/jest|eslint|typescript|\bnx\b|\bnext\b|vue|svelte/);
      } finally {
        await remove();
      }
    },
    INSTALL_TIMEOUT,
  );

  test("npm and pnpm build nothing when they run `prepare`", async () => {
    // Nothing is installed in the copy, so a build would fail.
    const { folder: cwd, remove } = await copyRepository();
    try {
      await run("npm", ["run", "prepare"], { cwd });
      await run("npx", ["-y", "pnpm@10.34.10", "run", "prepare"], { cwd });
      expect(existsSync(join(cwd, "dist"))).toBe(false);
    } finally {
      await remove();
    }
  }, 180_000);
});
