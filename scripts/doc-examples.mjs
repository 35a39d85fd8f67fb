// Keeps the manual's code blocks equal to the files that CI compiles and runs. A block that follows
// `<!-- include: path -->` holds that file, and with `path#name`, every `// #region name`.
// It rewrites the pages, or with --check fails if one is out of date.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const root = join(import.meta.dirname, "..");
const BLOCK = /(<!-- include: ([^#\s]+)(?:#(\S+))? -->\s+```\w*\n)[^]*?(```)/g;

function excerpt(file, region) {
  let lines = readFileSync(file, "utf8").trimEnd().split("\n");
  if (region) {
    const starts = [...lines.keys()].filter((at) => lines[at].trim() === `// #region ${region}`);
    if (!starts.length) throw new Error(`${file} has no region "${region}"`);
    lines = starts.flatMap((start) => {
      const end = lines.findIndex((line, at) => at > start && line.trim() === "// #endregion");
      if (end < 0) throw new Error(`${file} doesn't end its region "${region}"`);
      const indent = lines[start].search(/\S/);
      return [...lines.slice(start + 1, end).map((line) => line.slice(indent)), ""];
    });
  }
  const code = lines.filter((line) => !/^\s*\/\/ #(end)?region/.test(line)).join("\n");
  return `${code.trim()}\n`;
}

const listing = ["ls-files", "--cached", "--others", "--exclude-standard", "*.md"];
for (const name of execFileSync("git", listing, { cwd: root, encoding: "utf8" }).split("\n")) {
  const page = join(root, name);
  if (!name || !existsSync(page)) continue;
  const before = readFileSync(page, "utf8");
  const after = before.replace(
    BLOCK,
    (_, open, path, region, close) => open + excerpt(join(dirname(page), path), region) + close,
  );
  if (after === before) continue;
  if (!process.argv.includes("--check")) writeFileSync(page, after);
  else {
    console.error(`${name} differs from its examples. Run: npm run format`);
    process.exitCode = 1;
  }
}
