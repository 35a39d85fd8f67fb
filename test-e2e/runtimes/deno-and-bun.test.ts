import { startRestServer } from "@headwater/mocks";
import { readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { run } from "../support/commands";

/** No install script has run, so the program is still in the package for this platform. */
function programOf(name, owner, path) {
  const folder = join(realpathSync(join(__dirname, "node_modules", name)), "..", owner);
  const file = process.platform === "win32" ? `${path}.exe` : path;
  return join(folder, readdirSync(folder).sort()[0], file);
}

let api;
beforeAll(async () => void (api = await startRestServer()));
afterAll(() => api.close());

const start = (program, args, env = {}) =>
  run(program, [...args, "script.mjs", api.url], {
    cwd: __dirname,
    env: { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1", ...env },
  });
const deno = (flags, env?) =>
  start(
    programOf("deno", "@deno", "deno"),
    // With `--no-prompt`, asking for any other permission throws.
    [
      "run",
      "--no-prompt",
      "--no-lock",
      "--no-config",
      "--node-modules-dir=manual",
      `--allow-net=${new URL(api.url).host}`,
      ...flags,
    ],
    env,
  );
const bun = (env?) => start(programOf("bun", "@oven", "bin/bun"), ["run", "--no-install"], env);

const PRODUCTION = { NODE_ENV: "production" };

test.each([
  ["Deno, with no permission but the network,", () => deno([]), false],
  ["Deno, allowed to read NODE_ENV,", () => deno(["--allow-env=NODE_ENV"]), true],
  ["Deno in production", () => deno(["--allow-env=NODE_ENV"], PRODUCTION), false],
  ["Bun", () => bun(), true],
  ["Bun in production", () => bun(PRODUCTION), false],
])("%s reads, writes, saves and logs out", async (_, runScript, warns) => {
  api.reset();
  const { stdout, stderr } = await runScript();
  const count = api.data.books.length;
  expect(JSON.parse(stdout)).toEqual({
    counts: [count - 1, count],
    hydrated: count,
    restored: count,
    message: "hello",
    cancelled: "AbortError",
  });
  expect(stderr).toEqual(warns ? expect.stringContaining("cacheTime") : "");
});
