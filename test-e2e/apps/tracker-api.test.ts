import { readFileSync } from "node:fs";
import { join } from "node:path";
import { startTrackerServer, type TrackerServer } from "@headwater/mocks";
import Ajv from "ajv/dist/2020";
import { run } from "../support/commands";
import { trackerFolder } from "../support/tracker";

const documentPath = join(trackerFolder, "openapi.json");
const document = JSON.parse(readFileSync(documentPath, "utf8"));
// OpenAPI 3.1's schemas are JSON Schema 2020-12. The document's other keys mean nothing to Ajv.
const ajv = new Ajv({ keywords: Object.keys(document), formats: { binary: true } });
ajv.addSchema(document, "api");

let server: TrackerServer, token: string;

const pointer = (...keys) =>
  `#/${keys.map((key) => encodeURIComponent(`${key}`.replaceAll("/", "~1"))).join("/")}`;

function faultsIn(value: unknown, schema: string) {
  const validate = ajv.getSchema(`api${schema}`)!;
  return validate(value) ? [] : validate.errors;
}

/** Every answer that the document promises, such as `GET /issues 200`. */
const promised = Object.entries(document.paths).flatMap(([path, item]) =>
  Object.entries(item).flatMap(([method, { responses = {} }]) =>
    Object.keys(responses).map((status) => [`${method.toUpperCase()} ${path}`, Number(status)]),
  ),
);

/** Sends a request, and checks that the document describes the answer, and a body that was taken. */
async function call(operation: string, { id = 1, search = "", body = undefined } = {}) {
  const [method, path] = operation.split(" ");
  const isJson = body && !(body instanceof FormData);
  const response = await fetch(`${server.url}/api${path.replace("{id}", id)}${search}`, {
    method,
    headers: {
      authorization: `Bearer ${token}`,
      ...(isJson && { "content-type": "application/json" }),
    },
    body: isJson ? JSON.stringify(body) : body,
  });
  const { status } = response;
  const keys = ["paths", path, method.toLowerCase()];
  const described = document.paths[path][method.toLowerCase()].responses[status];
  expect({ status, described }).toEqual({ status, described: expect.anything() });
  if (isJson && response.ok) {
    const schema = pointer(...keys, "requestBody", "content", "application/json", "schema");
    expect(faultsIn(body, schema)).toEqual([]);
  }

  const { content = {} } =
    document.components.responses[described.$ref?.split("/").pop()] ?? described;
  const type = response.headers.get("content-type")?.split(";")[0];
  expect(type).toBe(Object.keys(content)[0]);
  if (type !== "application/json") return { status, response };
  const json = await response.json();
  const answer = described.$ref ?? pointer(...keys, "responses", status);
  expect(faultsIn(json, `${answer}/content/application~1json/schema`)).toEqual([]);
  return { status, json };
}

function formWith(bytes: Uint8Array, name = "notes.txt") {
  const form = new FormData();
  form.set("file", new File([bytes], name));
  return form;
}

const VALID = {
  "POST /login": { body: { name: "Jane Austen" } },
  "GET /users": { search: "?ids=1&ids=999" },
  "POST /issues": { body: { title: "New", teamId: 1 } },
  "PATCH /issues/{id}": { body: { title: "Renamed", starred: true } },
  "POST /issues/{id}/comments": { body: { text: "Seen it too." } },
  "POST /issues/{id}/attachments": { body: formWith(Uint8Array.of(1)) },
};
const send = (operation: string, changes = {}) =>
  call(operation, { ...VALID[operation], ...changes });

beforeAll(async () => void (server = await startTrackerServer({ issues: 60 })));
beforeEach(async () => {
  server.reset();
  ({ token } = (await send("POST /login")).json);
});
afterAll(() => server.close());

test("the document is valid OpenAPI 3.1", async () => {
  const script = `
    import { Validator } from "@seriousme/openapi-schema-validator";
    const validator = new Validator();
    console.log(JSON.stringify([await validator.validate(process.argv[1]), validator.version]));
  `;
  const args = ["--input-type=module", "--eval", script, documentPath];
  const { stdout } = await run(process.execPath, args, { cwd: __dirname });
  expect(JSON.parse(stdout)).toEqual([{ valid: true }, "3.1"]);
});

test("the committed types are those that the document gives", async () => {
  const check = run("npm", ["run", "api-types", "--", "--check"], { cwd: trackerFolder });
  await expect(check).resolves.toBeDefined();
});

test("the schemas refuse an answer with a field too many, too few or of another type", () => {
  const schema = pointer("components", "schemas", "Issue");
  const issue = server.issue(1);
  expect(faultsIn(issue, schema)).toEqual([]);
  for (const change of [{ extra: 1 }, { title: undefined }, { status: "closed" }]) {
    expect(faultsIn({ ...issue, ...change }, schema)).toHaveLength(1);
  }
});

test.each(promised)("%s can answer %d, as the document describes it", async (operation, status) => {
  await send("POST /issues/{id}/comments");
  const attachment = (await send("POST /issues/{id}/attachments")).json;
  if (status === 401) await fetch(`${server.url}/sessions`, { method: "DELETE" });
  if (status === 409) server.setConditions({ failureRate: 1, failure: "refused" });
  if (status === 503) server.setConditions({ failureRate: 1, failure: "unavailable" });
  const changes = {
    200: operation === "GET /attachments/{id}" && { id: attachment.id },
    400: { search: "?limit=0" },
    401: operation === "POST /login" && { body: { name: "Nobody" } },
    404: { id: 999 },
    422: { body: { title: "" } },
  }[status];
  const answer = await send(operation, changes);
  await answer.response?.body?.cancel();
  expect(answer.status).toBe(status);
});

test("each kind of change is streamed as the document describes it", async () => {
  const { response } = await send("GET /changes");
  await send("POST /issues");
  await send("PATCH /issues/{id}");
  await send("POST /issues/{id}/comments");
  await send("POST /issues/{id}/attachments");
  await send("DELETE /issues/{id}");
  let text = "";
  for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
    if (/"deleted".*\n/.test((text += chunk))) break;
  }
  const events = [...text.matchAll(/^data: (.*)/gm)].map(([, data]) => JSON.parse(data));
  const schema = pointer("components", "schemas", "Change");
  expect(events.flatMap((event) => faultsIn(event, schema))).toEqual([]);
  expect(events.map(({ type, fields }) => fields ?? type)).toEqual([
    "created",
    ["title", "starred"],
    ["comments"],
    ["attachments"],
    "deleted",
  ]);
});

test("a 422 names every field that is wrong", async () => {
  const { json } = await call("POST /issues", { body: { title: " ", teamId: 1, assigneeId: 2 } });
  expect(json.fields).toEqual({
    title: "An issue needs a title.",
    assigneeId: "The assignee must be in the Checkout team.",
  });
});

test("a created issue heads the list, and a deleted one leaves it for good", async () => {
  await send("POST /issues");
  await send("DELETE /issues/{id}", { id: 61 });
  await send("POST /issues");
  const { json } = await call("GET /issues", { search: "?limit=2" });
  expect(json).toMatchObject({ items: [{ id: 62 }, { id: 60 }], total: 61 });
});

test("an attachment comes back byte for byte, as a download, until its issue is deleted", async () => {
  const bytes = Uint8Array.of(0, 255, 13, 10, 200);
  const { json } = await call("POST /issues/{id}/attachments", {
    body: formWith(bytes, "é (1).bin"),
  });
  expect(json).toMatchObject({ name: "é (1).bin", size: 5 });
  const { response } = await call("GET /attachments/{id}", { id: json.id });
  expect([...new Uint8Array(await response.arrayBuffer())]).toEqual([...bytes]);
  expect(response.headers.get("content-disposition")).toBe(
    "attachment; filename*=UTF-8''%C3%A9%20%281%29.bin",
  );
  await send("DELETE /issues/{id}");
  expect((await call("GET /attachments/{id}", { id: json.id })).status).toBe(404);
});
