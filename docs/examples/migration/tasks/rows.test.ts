import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const read = (path) => readFileSync(join(__dirname, path), "utf8");

/** The guides whose answers need a real server or a browser, or only the compiler. */
const ELSEWHERE = {
  "Advanced Server Rendering": "test-e2e/apps/ssr.test.ts",
  "Usage with Next.js": "test-e2e/frameworks/next.test.ts",
  DevTools: "test-e2e/devtools/devtools.test.ts",
  TypeScript: "packages/react/src/index.test-d.tsx",
};

const tested = readdirSync(__dirname)
  .flatMap((file) => [...read(file).matchAll(/^task\((\[[^\]]*\])/gm)])
  .flatMap(([, guides]) => JSON.parse(guides));

function guidesIn(page) {
  const [table] = read(`../../../${page}`).split("## Guide by guide")[1].split("\n## ");
  return [...table.matchAll(/^\| (.+?) +\|/gm)].slice(2).map(([, guide]) => guide);
}

test.each(["migrating-from-tanstack-query.md", "migrating-from-swr.md"])(
  "each guide in %s has a test of its answer",
  (page) => {
    const hasTest = (guide) =>
      tested.includes(guide) ||
      (guide in ELSEWHERE && existsSync(join(__dirname, "../../../..", ELSEWHERE[guide])));
    expect(guidesIn(page).length).toBeGreaterThan(15);
    expect(guidesIn(page).filter((guide) => !hasTest(guide))).toEqual([]);
  },
);
