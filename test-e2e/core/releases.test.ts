import { buildSync } from "esbuild";
import { version } from "../../packages/core/package.json";

const { text } = buildSync({
  stdin: { contents: 'export * from "@headwater/core"', resolveDir: __dirname },
  tsconfigRaw: {},
  format: "cjs",
  platform: "node",
  bundle: true,
  write: false,
}).outputFiles[0];

/** Loads the built core as if it were this release. */
function load(release) {
  const parts = text.split(`VERSION = "${version}"`);
  expect(parts).toHaveLength(2);
  const module = { exports: {} };
  new Function("module", parts.join(`VERSION = "${release}"`))(module);
  return module.exports;
}

const [older, newer] = [load("7.0.0"), load("7.1.0")];
const namesBoth = expect.objectContaining({
  code: "MIXED_RELEASES",
  message: expect.stringMatching(/7\.1\.0.*7\.0\.0/),
});

test("two releases work side by side, each with its own ids and logout", async () => {
  const [first, second] = [older, newer].map((core, at) => core.origin(() => at, { id: "same" }));
  expect([first.id, second.id]).toEqual(["same", "same"]);
  expect([await first.read(), await second.read()]).toEqual([0, 1]);
  older.providers.reset();
  expect([first.state.loaded, second.state.loaded]).toEqual([false, true]);
});

test("two copies of one release share a cache", () => {
  expect(load("7.1.0").defaultScope).toBe(newer.defaultScope);
});

test("a selector refuses a provider of another release", async () => {
  const foreign = older.origin(() => 1);
  await expect(newer.select(({ get }) => get(foreign)).read()).rejects.toEqual(namesBoth);
  await expect(new newer.Selector(foreign).read()).rejects.toEqual(namesBoth);
});

test("scopes and providers of two releases don't mix", async () => {
  const scope = older.createScope();
  expect(() => newer.createScope().get(older.origin(() => 1))).toThrow(namesBoth);
  expect(() => newer.hydrate({ version: 1, entries: [] }, { scope })).toThrow(namesBoth);
  await expect(newer.write(() => 1, { scope })).rejects.toEqual(namesBoth);
});

describe("release 0.1.0, which knows a provider by a key with no version,", () => {
  const key = Symbol.for("headwater.cell");

  test("can't take a later release's provider for plain data", () => {
    expect(() => newer.origin(() => 1)[key]).toThrow(/7\.1\.0.*0\.1\.0/);
  });

  test("is named when its provider is refused", async () => {
    const provider = Object.create({ [key]: {} });
    await expect(new newer.Selector(provider).read()).rejects.toThrow(/7\.1\.0.*0\.1\.0/);
  });
});
