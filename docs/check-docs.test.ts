import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const included = (path) => `<!-- include: ${path} -->\n\n\`\`\`ts\nrun();\n\`\`\`\n`;

const SOUND = {
  "README.md": "[a](docs/errors.md#fnx-y) [b](docs) [c](https://example.com) `[d](code.md)`",
  "docs/errors.md": "## `fn(x, y?)`\n\n```sh\n# comment\n[e](code.md)\n```\n\n| `CYCLE` | |",
  "docs/tutorial.md": included("examples/a.ts") + "word ".repeat(8000),
  "packages/core/src/a.ts": 'new HeadwaterError("CYCLE"); send("GET", "ERR_NETWORK");',
};

function check(changes) {
  const root = mkdtempSync(join(tmpdir(), "headwater-docs-"));
  try {
    execFileSync("git", ["init", "--quiet"], { cwd: root });
    for (const [name, text] of Object.entries({ ...SOUND, ...changes })) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), text);
    }
    const script = join(__dirname, "../scripts/check-docs.mjs");
    return spawnSync(process.execPath, [script, root], { encoding: "utf8" });
  } finally {
    rmSync(root, { recursive: true });
  }
}

test("sound pages pass", () => {
  expect(check({})).toMatchObject({ status: 0, stderr: "" });
});

test.each([
  ["a missing file", { "README.md": "[`a`](gone.md)" }, "gone.md, which doesn't exist"],
  ["a missing picture", { "README.md": '<img src="a.png">' }, "a.png, which doesn't exist"],
  ["an ignored file", { "README.md": "[a](out)", ".gitignore": "out", out: "" }, "doesn't exist"],
  ["a missing heading", { "README.md": "[a](docs/errors.md#comment)" }, "no such heading"],
  ["code that is only in a page", { "docs/a.md": "```ts\nrun();\n```" }, "example: run();"],
  ["code in a package's README", { "packages/a/README.md": "```vue\n<p />\n```" }, "<p />"],
  ["code with no language", { "docs/a.md": "```\nrun();\n```" }, "example: run();"],
  ["code in a list", { "docs/a.md": "- a\n\n  ~~~mts\n  run();\n  ~~~" }, "run();"],
  ["code from a test", { "docs/a.md": included("examples/a.test.ts") }, "isn't compiled"],
  ["code from a loose file", { "docs/a.md": included("a.ts") }, "docs/a.ts, which isn't compiled"],
  ["too long a guide", { "docs/guides/a.md": "word ".repeat(7000) }, "have 15007 words"],
  ["a code with no row", { "packages/http/src/b.ts": 'fail("NEW_CODE")' }, "NEW_CODE, in"],
  ["a row with no code", { "packages/core/src/a.ts": "" }, "CYCLE has a row"],
])("%s fails the check", (_, changes, message) => {
  expect(check(changes)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});
