// Writes the public types of each built entry point to packages/<name>/api/<entry>.api.md, so that
// a change to them shows in a diff. With --check it writes nothing, and fails if a report differs.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { readEntries, readPackages, root } from "./workspace.mjs";

const scratch = mkdtempSync(join(tmpdir(), "headwater-api-"));
process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));

const entries = readEntries().map(({ subpath, owner, files }) => ({
  subpath,
  folder: owner.folder,
  declarations: join(owner.folder, "dist", files.import.types),
  report: files.import.types.replace(".d.mts", ".api.md"),
}));

function configOf({ folder, declarations, report }) {
  const silent = { default: { logLevel: "none", addToApiReportFile: false } };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: declarations,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            target: "es2022",
            module: "esnext",
            moduleResolution: "bundler",
            strict: true,
            skipLibCheck: true,
            types: ["node"],
          },
          files: [declarations],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: report,
        reportFolder: scratch,
        reportTempFolder: scratch,
        // A type that isn't exported still binds users when an export refers to it.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
}

// One program for all the entries, which is most of the cost.
const compilerState = CompilerState.create(configOf(entries[0]), {
  additionalEntryPoints: entries.map(({ declarations }) => declarations),
});

const wanted = new Map();
for (const entry of entries) {
  const { errorCount } = Extractor.invoke(configOf(entry), {
    compilerState,
    localBuild: true,
    messageCallback: (message) => void (message.handled = message.logLevel !== "error"),
  });
  if (errorCount) throw new Error(`The declarations of @headwater/${entry.subpath} have errors`);
  const text = readFileSync(join(scratch, entry.report), "utf8");
  wanted.set(
    join(entry.folder, "api", entry.report),
    text.replace(/"@headwater\/.*"/, `"@headwater/${entry.subpath}"`),
  );
}

const committed = readPackages()
  .map(({ folder }) => join(folder, "api"))
  .filter((folder) => existsSync(folder))
  .flatMap((folder) => readdirSync(folder).map((file) => join(folder, file)));

for (const file of new Set([...wanted.keys(), ...committed])) {
  const text = wanted.get(file);
  if (existsSync(file) && readFileSync(file, "utf8").replaceAll("\r\n", "\n") === text) continue;
  if (process.argv.includes("--check")) {
    console.error(`${relative(root, file)} differs from the built package. Run: npm run api`);
    process.exitCode = 1;
  } else if (text) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } else rmSync(file);
}
