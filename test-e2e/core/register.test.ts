// An augmentation changes a whole program, so this can't be one of the type tests beside the code.
import { writeFile, mkdtemp, rm } from "node:fs/promises";
import { join } from "node:path";
import { repositoryRoot, run } from "../support/commands";

const APP = `
import { catchDependency, origin } from "@headwater/core";
import { useError, useRead, useWrite } from "@headwater/react";

interface ApiError { code: number }
declare module "@headwater/core" {
  interface Register { error: ApiError }
}

const books = origin(() => ["Emma"]);
const read = useRead(books);
const [, status] = useWrite(() => 1, { onError: (error) => error.code });
catchDependency(books, (error) => error.code);
export const codes: (number | undefined)[] = [books.state.error?.code, useError(books)?.code, status.error?.code];
export const sure: number = read.status === "error" ? read.error.code : 0;
// @ts-expect-error It is no longer an Error.
books.state.error?.message;
`;

test("augmenting Register types every error, in ESM and in CommonJS", async () => {
  const cwd = await mkdtemp(join(__dirname, "../node_modules/.register-"));
  const tsc = join(repositoryRoot, "node_modules/typescript/bin/tsc");
  const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext".split(" ");
  try {
    for (const file of ["app.mts", "app.cts"]) await writeFile(join(cwd, file), APP);
    const { stdout } = await run(process.execPath, [tsc, ...flags, "app.mts", "app.cts"], { cwd });
    expect(stdout).toBe("");
  } finally {
    await rm(cwd, { recursive: true });
  }
}, 180_000);
