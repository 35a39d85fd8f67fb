// Core's subpaths as they are built, and the names that its root keeps for older programs.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cp } from "node:fs/promises";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import ts from "typescript";
import { repositoryRoot } from "../support/commands";
import { type Consumer, emptyConsumer } from "../support/consumer";

const CORE = join(repositoryRoot, "packages/core");
const words = (text: string) => text.trim().split(/\s+/);

/** What the root exported in 0.1.0, and now belongs to a subpath. */
const MOVED = {
  addon: {
    values: words(`addressOf addressText answererOf assertUsable backoff cancelRuns
      confirmedDataOf contextOf createDehydrator delay dependentsOf hold inScope
      isDerived isDisposed isMocked isProvider isSnapshotEntry isSubscribed later
      liveScopes metaOf MIRROR_TAG optionsOf originalOf parentOf pin providerAt
      queryKeyOf repeat resetCount scopeOf setDataOf settledDataOf share
      shareByDefault signalOf snapshotEntryOf sourcesOf watch`),
    types: words(`Holder HoldOptions WatchOptions`),
  },
  binding: {
    values: words(`cleanFailedLoads createReader createWriteTracker deliverSnapshot falsyState
      firstLoad initialStateOf logFailures pagesActions pagesStatus poll
      pollingArguments providerIn scopeEnvironment snapshotEnvironment
      snapshotStates watchLoaded`),
    types: words(`DataFor Environment Falsy FirstLoad MaybeProvider PagesActions PagesSource
      PagesStatus Reader ReadOptions SnapshotStates StateFor TrackedWriteOptions
      Trail ValueFor WriteAction WriteStatus WriteTracker`),
  },
};
const namesIn = (subpath: string) => [...MOVED[subpath].values, ...MOVED[subpath].types];
const moved = Object.keys(MOVED).flatMap(namesIn);

let project: Consumer;

beforeAll(async () => {
  project = await emptyConsumer();
  for (const part of ["package.json", "dist"]) {
    const installed = join(project.folder, "node_modules/@headwater/core", part);
    await cp(join(CORE, part), installed, { recursive: true });
  }
});
afterAll(() => project?.remove());

test.each(["import", "require"])("by %s, the root has the subpaths' own objects", async (load) => {
  const script = `(async () => {
    const root = await ${load}("@headwater/core");
    for (const [subpath, { values }] of Object.entries(${JSON.stringify(MOVED)})) {
      const own = await ${load}("@headwater/core/" + subpath);
      console.log(values.filter((name) => own[name] && own[name] === root[name]).join());
    }
  })()`;
  const output = execFileSync(process.execPath, ["--eval", script], { cwd: __dirname });
  expect(words(`${output}`)).toEqual([MOVED.addon.values.join(), MOVED.binding.values.join()]);
});

test("the script tag's global has the exports of the root and of both subpaths", () => {
  const page: { headwaterCore?: object } = {};
  runInNewContext(readFileSync(join(CORE, "dist/index.umd.js"), "utf8"), page);
  const entries = ["index", "addon", "binding"].map((name) => join(CORE, `dist/${name}.cjs`));
  const names = new Set(entries.flatMap((entry) => Object.keys(require(entry))));
  expect(new Set(Object.keys(page.headwaterCore!))).toEqual(names);
});

describe.each(["mts", "cts"])("an editor, in a .%s file,", (extension) => {
  async function open(source: string) {
    const file = join(project.folder, `app.${extension}`);
    await project.write({ [`app.${extension}`]: source });
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCurrentDirectory: () => project.folder,
      getCompilationSettings: () => ({
        module: ts.ModuleKind.NodeNext,
        strict: true,
        declaration: true,
        skipLibCheck: true,
      }),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => [file],
      getScriptVersion: () => "1",
      getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ""),
    });
    const problems = service.getSemanticDiagnostics(file);
    expect(problems.map(({ messageText }) => messageText)).toEqual([]);
    return { service, file };
  }

  async function struckOut(source: string) {
    const { service, file } = await open(source);
    return service
      .getSuggestionDiagnostics(file)
      .filter(({ reportsDeprecated }) => reportsDeprecated)
      .map(({ start, length }) => source.slice(start, start + length));
  }

  test("strikes out each moved name from the root, and none of the app's API", async () => {
    const names = [...moved, "origin", "together", "addPlugin", "Context", "Plugin"];
    const struck = await struckOut(`import type { ${names} } from "@headwater/core";`);
    expect(struck.sort()).toEqual(moved.toSorted());
  });

  test.each(["addon", "binding"])("strikes out nothing from %s", async (subpath) => {
    const source = `import type { ${namesIn(subpath)} } from "@headwater/core/${subpath}";`;
    expect(await struckOut(source)).toEqual([]);
  });

  test("suggests the app's API before the moved values", async () => {
    const source = `import {  } from "@headwater/core";`;
    const { service, file } = await open(source);
    const { entries } = service.getCompletionsAtPosition(file, source.indexOf(" }"), {})!;
    const first = entries.find(({ name }) => name === "write")!.sortText;
    const later = entries
      .filter(({ kind, sortText }) => kind !== "keyword" && sortText > first)
      .map(({ name }) => name);
    expect(later.sort()).toEqual([...MOVED.addon.values, ...MOVED.binding.values].sort());
  });

  test("applies what an app augments at the root to the subpaths", async () => {
    await open(`
      import { origin } from "@headwater/core";
      import { contextOf, type WatchOptions } from "@headwater/core/addon";
      declare module "@headwater/core" {
        interface Context { token: string }
        interface WatchOptions { label?: string }
      }
      const books = origin(({ context }) => context.token.length);
      export const token: string = contextOf(books).token;
      export const options: WatchOptions = { label: "" };`);
  });

  test("can declare the types that a library infers from the root alone", async () => {
    await open(`
      import { createWriteTracker, origin, select, watch } from "@headwater/core";
      export const books = origin(() => [1]);
      export const count = select(async ({ get }) => (await get(books)).length);
      export const tracker = createWriteTracker(undefined);
      export const tools = { origin, watch };`);
  });
});
