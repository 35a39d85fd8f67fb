// Prints, as JSON, what publint and "Are the types wrong?" find in each tarball that it is given.
// One process for all of them, since starting TypeScript is much of the cost.
import { readFile } from "node:fs/promises";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";

const reports = {};
for (const path of process.argv.slice(2)) {
  const bytes = new Uint8Array(await readFile(path));
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: "warning" });
  const { types, problems } = await checkPackage(createPackageFromTarballData(bytes));
  reports[path] = {
    publint: messages.map((message) => formatMessage(message, pkg, { color: false })),
    attw: types ? problems : [{ kind: "NoTypes" }],
  };
}
console.log(JSON.stringify(reports));
