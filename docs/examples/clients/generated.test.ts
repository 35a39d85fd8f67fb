import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { startTrackerServer } from "@headwater/mocks";

const DOCUMENT = join(__dirname, "../../../examples/tracker/openapi.json");
const node = (...args) =>
  execFileSync(process.execPath, args, { cwd: __dirname, encoding: "utf8" });

let folder, server, app;
beforeAll(async () => {
  // Inside the workspace, so that the generated code finds TanStack's package.
  mkdirSync(join(__dirname, ".temp"), { recursive: true });
  folder = mkdtempSync(join(__dirname, ".temp/hey-api-"));
  const config = {
    input: DOCUMENT,
    output: join(folder, "client"),
    plugins: ["@tanstack/react-query"],
    logs: { level: "silent", file: false },
  };
  node(
    "--input-type=module",
    "-e",
    `import { createClient } from "@hey-api/openapi-ts"; await createClient(${JSON.stringify(config)});`,
  );
  copyFileSync(join(__dirname, "generated.ts"), join(folder, "recipe.ts"));

  server = await startTrackerServer({ issues: 100 });
  const { client } = require(join(folder, "client/client.gen"));
  client.setConfig({ baseUrl: `${server.url}/api` });
  const { data } = await require(join(folder, "client")).logIn({
    body: { name: server.users[0].name },
  });
  client.setConfig({ auth: data.token });
  app = require(join(folder, "recipe"));
}, 120_000);
afterAll(async () => {
  await server?.close();
  rmSync(folder, { recursive: true });
});

test("Hey API's options read from the tracker's server, and a write reloads them", async () => {
  const warn = jest.spyOn(console, "warn");
  const open = app.issues.query({ query: { status: "open", limit: 3 } });
  const { items } = await open.read();
  expect(items.map(({ status }) => status)).toEqual(["open", "open", "open"]);
  const issue = app.issue.query(items[0].id);
  expect((await issue.read()).title).toBe(items[0].title);
  await Promise.all([open.read(), issue.read()]);
  expect(server.requestsTo("GET")).toHaveLength(2);

  await app.rename(items[0].id, "Renamed");
  expect([(await open.read()).items[0].title, (await issue.read()).title]).toEqual([
    "Renamed",
    "Renamed",
  ]);
  expect(warn).not.toHaveBeenCalled();
});

test("a refusal fails the read with its body, and a cancel closes the request", async () => {
  await expect(app.issue.query(999).read()).rejects.toEqual({ message: expect.any(String) });
  const held = server.hold("GET");
  const reading = app.issue
    .query(1)
    .read()
    .catch(({ name }) => name);
  const request = await held.arrived;
  app.issue.query(1).cancel();
  await request.closed;
  expect([await reading, request.aborted]).toEqual(["AbortError", true]);
});

test("the recipe compiles, with its queries and data inferred", () => {
  const uses = `
    issues.query({ query: { status: "open" } }).read().then(({ items }) => items[0]?.title.trim());
    issues.query({ query: { status: "opened" } });
    issue.query(1).read().then((each) => each.titel);`;
  const file = join(folder, "recipe.ts");
  expect(JSON.parse(node("compile.cjs", file, readFileSync(file, "utf8") + uses))).toEqual([
    expect.stringContaining(`'"opened"' is not assignable`),
    expect.stringContaining("'titel' does not exist"),
  ]);
});
