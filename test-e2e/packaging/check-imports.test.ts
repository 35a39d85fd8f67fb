import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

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
    const script = join(__dirname, "../../scripts/check-imports.mjs");
    const { status, stderr } = spawnSync(process.execPath, [script, root], { encoding: "utf8" });
    return { status, problems: stderr.split("\n").filter(Boolean) };
  } finally {
    rmSync(root, { recursive: true });
  }
}

const failure = (...parts) => ({
  status: 1,
  problems: parts.map((part) => expect.stringContaining(part)),
});

test("imports that run one way pass", () => {
  expect(check({})).toEqual({ status: 0, problems: [] });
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
  const rings = kinds.map((_, at) => `a${at}.ts → http/src/b${at}.tsx → http/src/a${at}.ts`);
  expect(check(Object.fromEntries(files))).toEqual(failure(...rings));
});

test("an import against the order of core's folders fails, even of a type", () => {
  const changes = {
    "core/src/engine/run.ts": 'import type { P } from "../provider/provider";',
    "core/src/extras/new.ts": 'import "../values/plain";',
  };
  expect(check(changes)).toEqual(
    failure("provider doesn't come before engine", "extras has no place", "A cycle"),
  );
});

test("an import between packages fails unless it is allowed, and by the package's name", () => {
  const changes = {
    "http/src/a.ts": 'import type { A } from "@headwater/axios";',
    "http/src/b.ts": 'import "../../core/src/engine/run";',
    "http/src/c.ts": 'import "@headwater/core/engine/run";',
    "http/src/d.ts": 'import "@headwater/mocks";',
  };
  expect(check(changes)).toEqual(
    failure("http may not import axios", "by its name", "no entry point", "no entry point"),
  );
});
