// Checks that imports run one way: between files, between core's folders and between packages.
// Takes the repository's root, by default this one's.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, posix, sep } from "node:path";

// `require` spares Node a scan of the whole compiler for its exports.
const ts = createRequire(import.meta.url)("typescript");
const root = process.argv[2] ?? join(import.meta.dirname, "..");

/** Each of core's folders imports only those before it, and that includes types. */
const CORE_FOLDERS = [
  "values",
  "engine",
  "provider",
  "selector",
  "derive",
  "groups",
  "snapshot",
  "scope",
  "writes",
  "lists",
  "store",
  "addon",
  "entities",
  "activity",
  "binding",
  "testing",
];

/** What a package may import of ours, beside core. */
const BEYOND_CORE = { axios: ["http"], resource: ["http"], state: ["react"] };

function sourceFiles(name) {
  const folder = join(root, "packages", name, "src");
  return (existsSync(folder) ? readdirSync(folder, { recursive: true }) : [])
    .map((file) => `${name}/src/${file.replaceAll(sep, "/")}`)
    .filter((file) => /\.tsx?$/.test(file) && !/\.test(-d)?\.|\/test-support\//.test(file));
}

/** What each import in a file names. */
function importsOf(file) {
  const found = [];
  function visit(node) {
    const isDynamic = node.expression?.kind === ts.SyntaxKind.ImportKeyword;
    const isType = ts.isImportTypeNode(node);
    const named = isDynamic ? node.arguments?.[0] : isType ? node.argument.literal : undefined;
    const specifier = (node.moduleSpecifier ?? named)?.text;
    if (specifier) found.push(specifier);
    ts.forEachChild(node, visit);
  }
  const text = readFileSync(join(root, "packages", file), "utf8");
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
  return found;
}

const files = new Set(readdirSync(join(root, "packages")).flatMap(sourceFiles).sort());

/** The source file that an import names, or `undefined` if it names none of ours. */
function resolve(file, specifier) {
  const [, name, subpath = ""] = /^@headwater\/([^/]+)(.*)/.exec(specifier) ?? [];
  const path = name ? `${name}/src${subpath}` : posix.join(file, "..", specifier);
  const endings = name ? ["/index.ts"] : [".ts", ".tsx", "/index.ts"];
  return endings.map((ending) => path + ending).find((each) => files.has(each));
}

function problemWith(file, target, specifier) {
  const [from, , fromFolder, inFolder] = file.split("/");
  const [to, , toFolder] = target.split("/");
  if (from !== to) {
    const allowed = ["core", ...(BEYOND_CORE[from] ?? [])];
    if (!allowed.includes(to)) return `${from} may not import ${to}`;
    if (specifier.startsWith(".")) return "another package must be imported by its name";
  } else if (from === "core" && inFolder && specifier.startsWith(".")) {
    const [own, other] = [fromFolder, toFolder].map((each) => CORE_FOLDERS.indexOf(each));
    if (own < 0) return `${fromFolder} has no place in the order of core's folders`;
    if (other < 0 || other > own) return `${toFolder} doesn't come before ${fromFolder}`;
  }
}

const problems = [];
const graph = new Map([...files].map((file) => [file, new Set()]));
for (const file of files) {
  for (const specifier of importsOf(file)) {
    if (!/^(\.|@headwater\/)/.test(specifier) || specifier.endsWith("/package.json")) continue;
    const target = resolve(file, specifier);
    const problem = target
      ? problemWith(file, target, specifier)
      : "it is no entry point or source file";
    if (problem) problems.push(`${file} imports ${specifier}, but ${problem}`);
    if (target) graph.get(file).add(target);
  }
}

const walked = new Set();
function findCycles(file, trail) {
  if (trail.includes(file)) {
    problems.push(`A cycle: ${[...trail.slice(trail.indexOf(file)), file].join(" → ")}`);
  } else if (!walked.has(file)) {
    walked.add(file);
    for (const target of graph.get(file)) findCycles(target, [...trail, file]);
  }
}
for (const file of files) findCycles(file, []);

for (const problem of problems) console.error(problem);
process.exitCode = problems.length ? 1 : 0;
