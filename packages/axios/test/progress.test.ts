import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { describeBoth, failureOf, log, server } from "./both-origins";

const SIZE = 300_000;
const TEXT = "é".repeat(SIZE / 2);

describeBoth((make, { configKey }) => {
  let seen;
  const note = (progress) => void seen.push(progress);
  beforeEach(() => {
    seen = [];
    server.route("/files", () => ({ json: "stored" }));
  });

  function formOf() {
    const form = new FormData();
    form.append("file", new Blob([TEXT]), "notes.txt");
    return form;
  }

  test.each([
    ["text", () => TEXT, /./],
    ["JSON", () => ({ TEXT }), /^application\/json/],
    ["bytes", () => Buffer.from(TEXT), /|/],
    ["a Blob", () => new Blob([TEXT], { type: "text/csv" }), /^text\/csv/],
    ["a form", formOf, /^multipart\/form-data; boundary=/],
  ])("an upload of %s counts up to the bytes that the server got", async (_, body, type) => {
    expect(await make("/files").create(body(), { onUploadProgress: note })).toBe("stored");
    const [{ headers, text }] = server.requests;
    const total = Buffer.byteLength(text);
    expect(text).toContain(TEXT);
    expect(headers["content-length"]).toBe(`${total}`);
    expect(headers["content-type"] ?? "").toMatch(type);
    expect(text).toContain(headers["content-type"]?.split("boundary=")[1] ?? "");
    expect(seen[0].loaded).toBeLessThan(total);
    expect(seen.at(-1)).toEqual({ loaded: total, total });
  });

  test("an upload of a stream has no total", async () => {
    await make("/files").create(Readable.from([TEXT, "!"]), { onUploadProgress: note });
    expect(server.requests[0].text).toBe(`${TEXT}!`);
    expect(seen.at(-1)).toEqual({ loaded: SIZE + 1, total: undefined });
  });

  test("an upload is whole after a retry, a 307 and a refreshed token", async () => {
    server.route("/old", () => ({ status: 307, headers: { location: "/files" } }));
    server.fail(401, { match: "/files", times: 1 });
    server.fail(503, { times: 1 });
    const files = make("/old", { createVerb: "put", refreshAuth() {} });
    expect(await files.create(TEXT, { onUploadProgress: note })).toBe("stored");
    expect(log().map((line) => line.slice(-3))).toEqual(["503", "307", "401", "307", "200"]);
    expect(server.requests.at(-1).text).toBe(TEXT);
    expect(seen.at(-1)).toEqual({ loaded: SIZE, total: SIZE });
  });

  test("a write with no body succeeds", async () => {
    expect(await make("/files").delete(undefined, { onUploadProgress: note })).toBe("stored");
  });

  /** Answers with half of the text, and gives a function that sends the rest. */
  function answerInHalves() {
    const bytes = Buffer.from(TEXT);
    let rest;
    server.route("/files", ({ response }) => {
      response.writeHead(200, { "content-length": SIZE }).write(bytes.subarray(0, SIZE / 2 + 1));
      rest = () => response.writableEnded || response.end(bytes.subarray(SIZE / 2 + 1));
    });
    return () => rest();
  }

  test("a download is told of while it is under way", async () => {
    const finish = answerInHalves();
    const onDownloadProgress = (progress) => (note(progress), finish());
    expect(await make("/files").create({}, { onDownloadProgress })).toBe(TEXT);
    expect(seen[0].loaded).toBeLessThan(SIZE);
    expect(seen.at(-1)).toEqual({ loaded: SIZE, total: SIZE });
  });

  test("a download can be a Blob", async () => {
    server.route("/files", () => ({ body: TEXT, headers: { "content-type": "text/csv" } }));
    const files = make("/files", { [configKey]: { responseType: "blob" } });
    const blob = await files.create({}, { onDownloadProgress: note });
    expect([blob.type, await blob.text(), seen.at(-1).loaded]).toEqual(["text/csv", TEXT, SIZE]);
  });

  test("a compressed download never passes its total", async () => {
    const body = gzipSync(TEXT);
    const headers = { "content-encoding": "gzip", "content-length": body.length };
    server.route("/files", ({ response }) => void response.writeHead(200, headers).end(body));
    expect(await make("/files").create({}, { onDownloadProgress: note })).toBe(TEXT);
    expect(seen).not.toEqual([]);
    expect(seen.filter(({ loaded, total }) => loaded > total)).toEqual([]);
  });

  test("nothing is told after an abort", async () => {
    answerInHalves();
    const controller = new AbortController();
    const onDownloadProgress = (progress) => (note(progress), controller.abort());
    const written = make("/files").create({}, { onDownloadProgress, signal: controller.signal });
    expect((await failureOf(written)).name).toBe("AbortError");
    await server.requests[0].closed;
    expect(seen).toHaveLength(1);
  });

  test("a listener that throws is reported, and the write goes on", async () => {
    const reported = jest.spyOn(console, "error").mockImplementation(() => {});
    const mistake = new Error("No such element");
    const onUploadProgress = () => {
      throw mistake;
    };
    expect(await make("/files").create(TEXT, { onUploadProgress })).toBe("stored");
    expect(reported).toHaveBeenCalledWith(mistake);
  });
});
