// Finds and compiles modules as jest.config.mjs says, once for the process.
import { transformSync } from "@swc/core";
import jestResolve from "jest-resolve";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname } from "node:path";
import { Script } from "node:vm";
import jestConfig from "../../jest.config.mjs";

const Resolver = jestResolve.default ?? jestResolve;
const unit = jestConfig.projects.find(({ displayName }) => displayName === "unit");
const [[transformed, [, swc]]] = Object.entries(unit.transform);
const untransformed = new RegExp(unit.transformIgnorePatterns.join("|"));
const extensions = [".js", ".mjs", ".cjs", ".ts", ".tsx", ".json"];

/** Passed to each module, since looking up a global of a `vm` context is slow. */
export const BUILT_INS = ["Array", "Error", "JSON", "Map", "Math", "Object", "Set", "Symbol"];

export const isInstalled = (file) => file.includes("/node_modules/");

function remembered(compute) {
  const results = new Map();
  return (...args) => {
    const key = args.join("\n");
    if (!results.has(key)) results.set(key, compute(...args));
    return results.get(key);
  };
}

export const resolve = remembered((name, from, conditions) => {
  for (const [pattern, target] of Object.entries(unit.moduleNameMapper)) {
    const path = name.replace(new RegExp(pattern), target);
    if (path !== name) return path.replace("<rootDir>", process.cwd());
  }
  return Resolver.findNodeModule(name, { basedir: dirname(from), conditions, extensions });
});

/** Keeps text in Stryker's sandbox, for the process that takes over when a mutant has ended this one. */
function saved(key, make) {
  const file = `compiled-${createHash("sha1").update(key).digest("hex")}`;
  if (!existsSync(file)) {
    writeFileSync(`${file}-${process.pid}`, make());
    renameSync(`${file}-${process.pid}`, file);
  }
  return readFileSync(file, "utf8");
}

const commonJs = remembered((file) => {
  const source = readFileSync(file, "utf8");
  if (file.endsWith(".json")) return `module.exports = ${source}`;
  if (!new RegExp(transformed).test(file) || untransformed.test(file)) return source;
  // `hidden.jest` hoists jest.mock() above the imports.
  const jsc = { ...swc.jsc, transform: { ...swc.jsc.transform, hidden: { jest: true } } };
  const options = { filename: file, swcrc: false, jsc, module: { type: "commonjs" } };
  return saved(file, () => transformSync(source, options).code);
});

const COUNTERS = /stryCov_9fa48\("[^)]*\)/g;
const SWITCHES = /stryMutAct_9fa48\("\d+"\)/g;

/** Stryker's instrumentation slows the code many times over, so a run keeps only what it needs. */
const forms = {
  counting: (code) => code,
  switchable: (code) => code.replace(COUNTERS, "0"),
  plain: (code) => code.replace(COUNTERS, "0").replace(SWITCHES, "false"),
  installed: (code) => code.replace(/^#!.*/, ""),
};

export const compile = remembered((file, form) => {
  const code = forms[form](commonJs(file));
  const wrapper = `(${BUILT_INS}) => function (module, exports, require, __filename, __dirname) {`;
  return new Script(`${wrapper}${code}\n}`, { filename: file });
});

/** Whether a file is one of `targets`, or imports one through the workspace's own modules. */
export function reaches(file, targets, seen = new Set()) {
  if (targets.has(file)) return true;
  if (!file || isInstalled(file) || seen.has(file)) return false;
  seen.add(file);
  return [...commonJs(file).matchAll(/\brequire(?:Actual)?\("([^"]+)"\)/g)].some(
    ([, name]) => !isBuiltin(name) && reaches(resolve(name, file, ["require"]), targets, seen),
  );
}
