import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The full path of the first of these programs that is on the PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** `describe`, or where `program` is missing, a version that skips and says how to get it. */
export function describeWith(program: string | undefined, howToGetIt: string) {
  return (name: string, tests: () => void): void => {
    if (program) return describe(name, tests);
    process.stderr.write(`Skipped "${name}": ${howToGetIt}\n`);
    describe["skip"](name, tests);
  };
}
