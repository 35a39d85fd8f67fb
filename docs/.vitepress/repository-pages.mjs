// The manual links to examples, fixtures and READMEs by their paths, which works on GitHub. So that
// it works on the site too, each file or folder that it leads to gets a page in docs/repository.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { mapLinks } from "../../scripts/markdown.mjs";
import { manualPages } from "./sidebar.mjs";

const root = join(import.meta.dirname, "../..");
const read = (path) => readFileSync(join(root, path), "utf8");
const isPicture = (path) => /\.(png|jpe?g|gif|svg|webp)$/.test(path);
const hasPlace = (path) =>
  isPicture(path) || /^docs\/((reference|guides)\/.+|[^/]+)\.md$/.test(path);
const LANGUAGES = /^(js|tsx?|json|html|css|vue|svelte|ya?ml)$/;

/** Where the site has what is at `path`. VitePress skips `.name`, and `[name]` is its route syntax. */
function placeOf(path) {
  if (path === "docs") return "docs/index.md";
  if (hasPlace(path) || path.startsWith("docs/repository/")) return path;
  const name = path.replace(/\.md$/, "").replace(/(?<=^|\/)\.|[^\w./-]/g, "_");
  return `docs/repository/${name}.md`;
}

/** The text of the page at `path`, with links that work from its place on the site. */
export const withSiteLinks = (text, path, place = path) =>
  mapLinks(text, path, (link) => {
    if (link.href.startsWith("#")) return link.href;
    return `./${posix.relative(posix.dirname(place), placeOf(link.path))}${link.hash}`;
  });

/** A page for `path`, and the file that its links are relative to. */
function pageFor(path) {
  if (path.endsWith(".md")) return [read(path), path];
  const title = `# \`${path}\`\n\n`;
  if (statSync(join(root, path)).isFile()) {
    const language =
      LANGUAGES.exec(
        path
          .split(".")
          .at(-1)
          .replace(/^[cm]js$/, "js"),
      )?.[0] ?? "text";
    return [`${title}\`\`\`\`${language}\n${read(path)}\`\`\`\`\n`, path];
  }
  const readme = `${path}/README.md`;
  const files = execFileSync("git", ["ls-files"], { cwd: join(root, path), encoding: "utf8" });
  if (/^README\.md$/m.test(files)) return [read(readme), readme];
  return [`${title}This folder of the repository holds:\n\n\`\`\`text\n${files}\`\`\`\n`, path];
}

export function writeRepositoryPages() {
  rmSync(join(root, "docs/repository"), { recursive: true, force: true });
  const reached = new Set([
    ...manualPages.map((page) => `docs/${page}.md`),
    "CONTRIBUTING.md",
    "SECURITY.md",
  ]);
  for (const path of reached) {
    // A dead link is left for the build to report.
    if (path === "docs" || isPicture(path)) continue;
    if (!statSync(join(root, path), { throwIfNoEntry: false })) continue;
    const [text, base] = pageFor(path);
    mapLinks(text, base, (link) => void reached.add(link.path));
    if (hasPlace(path)) continue;
    const place = placeOf(path);
    mkdirSync(join(root, posix.dirname(place)), { recursive: true });
    writeFileSync(join(root, place), withSiteLinks(text, base, place));
  }
}
