// Fails if a Markdown file links to a missing file or heading, if the manual has code that isn't
// compiled or guides that are too long, or if docs/errors.md and the source disagree on the error
// codes. It checks this repository, or the one given as its argument.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { anchorsOf, mapLinks } from "./markdown.mjs";

const root = process.argv[2] ?? join(import.meta.dirname, "..");
const read = (name) => readFileSync(join(root, name), "utf8");
const faults = [];

// By git's list and not the disk's, since a reader has no ignored files and may heed letter case.
const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
const files = execFileSync("git", listing, { cwd: root, encoding: "utf8" })
  .split("\0")
  .filter((name) => name && existsSync(join(root, name)));

for (const page of files.filter((name) => name.endsWith(".md"))) {
  mapLinks(read(page), page, ({ href, path, hash }) => {
    if (path !== "." && !files.some((name) => name === path || name.startsWith(`${path}/`))) {
      faults.push(`${page} links to ${href}, which doesn't exist`);
    } else if (hash && path.endsWith(".md") && !anchorsOf(read(path)).has(hash.slice(1))) {
      faults.push(`${page} links to ${href}, but ${path} has no such heading`);
    }
  });
}

// Every block is code, unless its language says that it is a command, a diagram, settings or output.
const NOT_CODE = ["sh", "mermaid", "json", "yaml", "text"];
// tsconfig.json compiles the first kind, and the e2e tests build the apps of the second.
const COMPILED = /^docs\/examples\/.*(?<!\.test)\.tsx?$|^(examples|test-e2e\/bindings)\//;
// The tutorial's test opens this page in a browser.
const TUTORIAL_PAGE = "docs/examples/tutorial/index.html";
const BLOCK =
  /(?:<!-- include: ([^#\s]+)\S* -->\s+(?=^```))?^[ >]*(```+|~~~+) *(\w*).*\n(.*)[^]*?\2/gm;
for (const page of files.filter((name) => /^docs\/.*\.md$|(^|\/)README\.md$/.test(name))) {
  for (const [, include, , language, firstLine] of read(page).matchAll(BLOCK)) {
    const source = include && posix.join(posix.dirname(page), include);
    if (NOT_CODE.includes(language) || source === TUTORIAL_PAGE) continue;
    if (!source) {
      faults.push(`${page} has code that isn't included from an example: ${firstLine}`);
    } else if (!COMPILED.test(source)) {
      faults.push(`${page} includes ${source}, which isn't compiled. Move it to docs/examples.`);
    }
  }
}

const MOST_WORDS = 15_000;
const words = files
  .filter((name) => /^docs\/(tutorial|guides\/.*)\.md$/.test(name))
  .flatMap((name) => read(name).match(/\S+/g) ?? []).length;
if (words >= MOST_WORDS) {
  faults.push(
    `The tutorial and guides have ${words} words, code included, and must stay under ` +
      `${MOST_WORDS}. Move options and rare cases to the reference.`,
  );
}

// Many codes reach their error through a variable, so any text in their style counts, but for
// axios's. One of a single word looks like an HTTP method, and counts only where it is a code.
const CODE = /"(?!ERR_)([A-Z]+(?:_[A-Z]+)+)"|(?:HeadwaterError\(|\bcode =)\s*"([A-Z]+)"/g;
const sources = files
  .filter((name) => /^packages\/[^/]+\/src\/.*\.(tsx?|svelte|vue)$/.test(name))
  .filter((name) => !/\.test(-d)?\.|\/test-support\//.test(name))
  .map((name) => [name, read(name)]);
const rows = [...read("docs/errors.md").matchAll(/^\| `([A-Z_]+)`/gm)].map(([, code]) => code);

for (const [name, text] of sources) {
  for (const code of new Set([...text.matchAll(CODE)].map(([, long, short]) => long ?? short))) {
    if (!rows.includes(code)) faults.push(`${code}, in ${name}, has no row in docs/errors.md`);
  }
}
for (const [at, code] of rows.entries()) {
  if (rows.indexOf(code) < at) faults.push(`${code} has two rows in docs/errors.md`);
  else if (!sources.some(([, text]) => text.includes(`"${code}"`))) {
    faults.push(`${code} has a row in docs/errors.md, but isn't in the source`);
  }
}

for (const fault of faults) console.error(fault);
if (faults.length) process.exitCode = 1;
