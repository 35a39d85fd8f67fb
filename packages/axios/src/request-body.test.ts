import { Axios } from "@headwater/axios";
import { server, useServer } from "../test/both-origins";

useServer();

/** The request that the server gets for this data. */
async function sent(data, type?, axiosConfig = {}) {
  server.route("/x", () => ({ json: "stored" }));
  const headers = type ? { "content-type": type } : {};
  await new Axios({ url: `${server.url}/x`, headers, axiosConfig }).create(data);
  return server.requests[0];
}

test.each([
  ["bytes", new Uint8Array([1, 2]), "application/octet-stream"],
  ["JSON lines", '{"a":1}\n{"a":2}\n', "application/jsonl"],
])("what the app's transformRequest makes of %s is sent", async (_, data, type) => {
  expect((await sent(data, type, { transformRequest: () => "packed" })).text).toBe("packed");
});

test.each([
  [7, undefined, "application/json"],
  [7, "text/plain", "text/plain"],
  [false, "text/plain", "text/plain"],
])("the value %j, given the type %s, is sent as %s", async (data, given, type) => {
  const { text, headers } = await sent(data, given);
  expect([text, headers["content-type"]]).toEqual([`${data}`, type]);
});

test("a type that only mentions a form keeps its letter case", async () => {
  const type = 'multipart/related; type="Multipart/Form-Data"';
  expect((await sent("parts", type)).headers["content-type"]).toBe(type);
});

describe("a web stream", () => {
  test("is sent in chunks, with no wait for its end", async () => {
    const source = new TransformStream();
    const writer = source.writable.getWriter();
    void writer.write(new TextEncoder().encode("notes"));
    const transformRequest = (data) => (void writer.close(), data);
    const { text, headers } = await sent(source.readable, undefined, { transformRequest });
    expect([text, headers["transfer-encoding"]]).toEqual(["notes", "chunked"]);
  });

  test("is sent whole where Node's streams can't be had", async () => {
    jest.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
    const { text, headers } = await sent(new Blob(["notes"]).stream());
    expect([text, headers["content-length"]]).toEqual(["notes", "5"]);
  });
});
