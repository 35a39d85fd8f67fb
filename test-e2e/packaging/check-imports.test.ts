import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { repositoryRoot } from "../support/commands";

const cruiser = join(
  repositoryRoot,
  "scripts/node_modules/dependency-cruiser/bin/dependency-cruise.mjs",
);

const SOUND = {
  "core/src/index.ts": 'export * from "./provider/provider";',
  "core/src/values/plain.ts": '// import "../engine/run";',
  "core/src/engine/run.ts": 'import type { P } from "../values/plain"; import "redux";',
  "core/src/engine/run.test.ts": 'import "@headwater/http";',
  "core/src/provider/provider.ts": 'import "../engine/run"; import "../values/plain";',
  "http/src/index.ts": 'import "@headwater/core";',
  "axios/src/index.ts": 'import "@headwater/http";',
};

function check(changes) {
  const root = mkdtempSync(join(tmpdir(), "headwater-imports-"));
  try {
    for (const [name, text] of Object.entries({ ...SOUND, ...changes })) {
      mkdirSync(dirname(join(root, "packages", name)), { recursive: true });
      writeFileSync(join(root, "packages", name), text);
    }
    for (const name of ["tsconfig.json", "tsconfig.base.json", ".dependency-cruiser.mjs"]) {
      cpSync(join(repositoryRoot, name), join(root, name));
    }
    mkdirSync(join(root, "mocks/src"), { recursive: true });
    writeFileSync(join(root, "mocks/src/index.ts"), "export {};");
    const args = [cruiser, "packages", "--output-type", "json"];
    const { stdout } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
    const { violations } = JSON.parse(stdout).summary;
    return violations
      .filter(({ rule }) => rule.severity === "error")
      .map(({ rule, from }) => `${from.replace("packages/", "")}: ${rule.name}`)
      .sort();
  } finally {
    rmSync(root, { recursive: true });
  }
}

test("imports that run one way pass", () => {
  expect(check({})).toEqual([]);
});

test("a cycle fails, whatever kind of import closes it", () => {
  const kinds = [
    'import { x } from "./$";',
    'export * from "./$";',
    'import type { X } from "./$";',
    'type X = import("./$").X;',
    'const load = () => import("./$");',
  ];
  const files = kinds.flatMap((kind, at) => [
    [`http/src/a${at}.ts`, `import "./b${at}";`],
    [`http/src/b${at}.tsx`, kind.replace("$", `a${at}`)],
  ]);
  const rings = kinds.map((_, at) => `http/src/a${at}.ts: no-cycle`);
  expect(check(Object.fromEntries(files))).toEqual(rings);
});

test("an import against the order of core's folders fails, even of a type", () => {
  const changes = {
    "core/src/engine/run.ts": 'import type { P } from "../provider/provider";',
    "core/src/extras/new.ts": 'import "../values/plain";',
  };
  expect(check(changes)).toEqual([
    "core/src/engine/run.ts: engine-imports-only-earlier-folders",
    "core/src/engine/run.ts: no-cycle",
    "core/src/extras/new.ts: core-folder-has-a-place",
  ]);
});

test("an import between packages fails unless it is allowed, and by the package's name", () => {
  const changes = {
    "http/src/a.ts": 'import type { A } from "@headwater/axios";',
    "http/src/b.ts": 'import "../../core/src/engine/run";',
    "http/src/c.ts": 'import "@headwater/core/engine/run";',
    "http/src/d.ts": 'import "@headwater/mocks";',
  };
  expect(check(changes)).toEqual([
    "http/src/a.ts: packages-import-only-core",
    "http/src/b.ts: other-packages-by-name",
    "http/src/c.ts: only-entry-points",
    "http/src/d.ts: packages-import-only-core",
  ]);
});
