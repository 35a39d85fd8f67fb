import { providers } from "@headwater/core";
import { Fetch } from "@headwater/http";

let sent, answer;
beforeEach(() => {
  sent = undefined;
  answer = () => new Response("ok");
});
afterEach(() => {
  delete globalThis.isSecureContext;
  providers.clear();
});

const make = (options = {}) =>
  new Fetch({
    url: "https://api.test/x",
    retries: 0,
    fetch: (_, init) => answer((sent = init)),
    ...options,
  });
async function bodyOf(data, type?) {
  await make({ headers: { "content-type": type } }).create(data);
  return sent.body;
}
const MULTIPART = "multipart/form-data";
const ENCODED = "application/x-www-form-urlencoded";
const fileList = (...files) =>
  Object.defineProperty(files, Symbol.toStringTag, { value: "FileList" });

describe("an object sent as a form", () => {
  test.each([
    [{ author: { name: "Jane" }, ids: [1, 2] }, "author[name]=Jane&ids[]=1&ids[]=2"],
    [{ "ids[]": [1, 2] }, "ids[]=1&ids[]=2"],
    [{ "a[]b": [1] }, "a[]b[]=1"],
    [{ rows: [{ a: 1 }, 2] }, "rows[0][a]=1&rows[1]=2"],
    [{ "rows[]": [{ a: 1 }] }, "rows[][a]=1"],
    [{ a: { ids: [1, 2] } }, "a[ids][0]=1&a[ids][1]=2"],
    [{ "a{}": { b: [1] }, "c{}": "text" }, 'a{}={"b":[1]}&c{}=text'],
    [{ a: null, b: undefined, c: [null, 0], d: false }, "c[]=0&d=false"],
    [{ at: new Date(0) }, "at=1970-01-01T00:00:00.000Z"],
    [{ a: Object.assign(Object.create(null), { b: 1 }) }, "a[b]=1"],
    [{ a: { uri: "file:1" } }, "a[uri]=file:1"],
    [
      {
        price: new (class {
          toString = () => "5EUR";
        })(),
      },
      "price=5EUR",
    ],
  ])("%j has the fields %s", async (data, fields) => {
    expect(decodeURIComponent(await bodyOf(data, ENCODED))).toBe(fields);
    expect(sent.headers.get("content-type")).toBe(ENCODED);
    expect([...(await bodyOf(data, MULTIPART))].map((field) => field.join("=")).join("&")).toBe(
      fields,
    );
    expect(sent.headers.has("content-type")).toBe(false);
  });

  test("holds files, blobs and bytes as files if it is multipart", async () => {
    const bytes = Uint8Array.of(104, 105);
    const data = {
      file: new File(["hi"], "a.txt"),
      blob: new Blob(["hi"]),
      bytes,
      buffer: bytes.buffer,
    };
    const form = await bodyOf(data, MULTIPART);
    for (const name of Object.keys(data)) expect(await form.get(name).text()).toBe("hi");
    expect(form.get("file").name).toBe("a.txt");
  });

  test("holds bytes in Base64 if it is URL-encoded, and refuses a file", async () => {
    expect(await bodyOf({ a: Uint8Array.of(0, 104, 105, 255, 0).subarray(1, 4) }, ENCODED)).toBe(
      "a=aGn%2F",
    );
    await expect(bodyOf({ a: new Blob(["hi"]) }, ENCODED)).rejects.toThrow(
      "A file needs the content type multipart/form-data",
    );
  });

  test("may be 100 levels deep, and no more", async () => {
    const nest = (depth) => (depth ? { a: nest(depth - 1) } : 1);
    expect(decodeURIComponent(await bodyOf({ a: nest(100) }, ENCODED))).toBe(
      `a${"[a]".repeat(100)}=1`,
    );
    await expect(bodyOf({ a: nest(101) }, ENCODED)).rejects.toThrow("over 100 levels deep");
  });
});

test("a FileList is sent as a form of its files", async () => {
  const form = await bodyOf(fileList(new File([], "a"), new File([], "b")));
  expect(form.getAll("files[]").map(({ name }) => name)).toEqual(["a", "b"]);
});

test("a string under a JSON type is quoted only if it isn't JSON already", async () => {
  expect(await bodyOf("Emma", "application/json")).toBe('"Emma"');
  expect(await bodyOf('{"a":1}', "application/json")).toBe('{"a":1}');
  expect(await bodyOf("Emma", "text/plain")).toBe("Emma");
});

test("a form or bytes are handed over as they are", async () => {
  for (const data of [new URLSearchParams("a=1"), new FormData(), Uint8Array.of(1)]) {
    expect(await bodyOf(data)).toBe(data);
  }
});

describe("a web stream", () => {
  test.each([
    ["outside a browser", undefined, "http://api.test/x"],
    ["from a browser to an https URL", true, "https://api.test/x"],
  ])("is streamed %s", async (_, isSecureContext, url) => {
    Object.assign(globalThis, { isSecureContext });
    const stream = new Blob(["a,b"]).stream();
    await make({ url }).create(stream);
    expect(sent.body).toBe(stream);
    expect(sent.duplex).toBe("half");
  });

  test.each(["http://api.test/x", "/x"])(
    "is read into memory by a browser for %s, as no other body is",
    async (url) => {
      Object.assign(globalThis, { isSecureContext: false });
      await make({ url }).create(new Blob(["a,b"]).stream());
      expect(await sent.body.text()).toBe("a,b");
      expect(sent.duplex).toBeUndefined();
      await make({ url }).create("a,b");
      expect(sent.body).toBe("a,b");
    },
  );
});

describe("the progress of an upload in Node", () => {
  async function heard(body, headers = {}) {
    const steps = [];
    answer = async (init) => new Response(await new Response(init.body).blob());
    const echo = await make().create(body, {
      headers,
      onUploadProgress: ({ loaded, total }) => steps.push([loaded, total]),
    });
    return { steps, echo };
  }

  test("counts a large body in pieces, and declares its length and type", async () => {
    const { steps, echo } = await heard(new Blob(["a".repeat(70_000)], { type: "text/csv" }));
    expect(steps).toEqual([
      [65_536, 70_000],
      [70_000, 70_000],
    ]);
    expect(echo).toHaveLength(70_000);
    expect(Object.fromEntries(sent.headers)).toMatchObject({
      "content-length": "70000",
      "content-type": "text/csv",
    });
    expect(sent.duplex).toBe("half");
  });

  test("keeps the content type that the app set", async () => {
    await heard("a,b", { "content-type": "text/csv" });
    expect(sent.headers.get("content-type")).toBe("text/csv");
  });

  test("has a total for a stream only if its length is declared", async () => {
    const stream = () =>
      new ReadableStream({ start: (source) => (source.enqueue("é"), source.close()) });
    expect(await heard(stream())).toEqual({ steps: [[2, undefined]], echo: "é" });
    expect(sent.headers.has("content-length")).toBe(false);
    expect((await heard(stream(), { "content-length": "2" })).steps).toEqual([[2, 2]]);
  });

  test("is not told if there is no body", async () => {
    expect((await heard(undefined)).steps).toEqual([]);
    expect(sent.body).toBeUndefined();
  });
});

describe("the progress of a download", () => {
  async function heard(headers, responseType?) {
    const steps = [];
    const start = (source) => {
      for (const part of ["ab", "c"]) source.enqueue(new TextEncoder().encode(part));
      source.close();
    };
    answer = () => new Response(new ReadableStream({ start }), { headers });
    const data = await make({ fetchConfig: { responseType } }).create("", {
      onDownloadProgress: ({ loaded, total }) => steps.push([loaded, total]),
    });
    return { steps, data };
  }

  test("is told for each part", async () => {
    expect(await heard({ "content-length": "3" })).toEqual({
      steps: [
        [2, 3],
        [3, 3],
      ],
      data: "abc",
    });
  });

  test("has no total if the answer is compressed", async () => {
    const { steps } = await heard({ "content-length": "3", "content-encoding": "gzip" });
    expect(steps).toEqual([
      [2, undefined],
      [3, undefined],
    ]);
  });

  test("loses its total once the body outgrows it", async () => {
    expect((await heard({ "content-length": "2" })).steps).toEqual([
      [2, 2],
      [3, undefined],
    ]);
  });

  test("is told for a Blob, which keeps its type", async () => {
    const { steps, data } = await heard({ "content-type": "text/csv" }, "blob");
    expect([steps.length, data.type, await data.text()]).toEqual([2, "text/csv", "abc"]);
  });
});

test("a Blob that nobody watches is the platform's own", async () => {
  const blob = new Blob(["abc"]);
  answer = () => Object.assign(new Response("abc"), { blob: async () => blob });
  expect(await make({ fetchConfig: { responseType: "blob" } }).read()).toBe(blob);
});

test("a FileList in a form is sent as its files", async () => {
  const files = [new File(["a"], "a.txt"), new File(["b"], "b.txt")];
  const list = { [Symbol.toStringTag]: "FileList", [Symbol.iterator]: () => files.values() };
  const form = await bodyOf({ scans: list }, MULTIPART);
  expect(form.getAll("scans[]").map(({ name }) => name)).toEqual(["a.txt", "b.txt"]);
});

test.each([ENCODED, MULTIPART])("a number isn't lost under the type %s", async (type) => {
  expect(await bodyOf(7, type)).toBe("7");
});
