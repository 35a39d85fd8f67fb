import { providers } from "@headwater/core";
import { Fetch } from "@headwater/http";

const url = "https://api.test/files";
let onSend, fetched;

/** An XMLHttpRequest whose every event the test fires. */
class ManualXhr {
  status = 0;
  withCredentials = false;
  upload = {};
  headers = {};
  open = (method, target) => Object.assign(this, { method, url: target, responseURL: target });
  setRequestHeader = (name, value) => (this.headers[name] = value);
  getAllResponseHeaders = () => this.lines;
  abort = jest.fn(() => this.onloadend());
  send(body) {
    this.body = body;
    this.onreadystatechange();
    onSend(this);
  }
  begin(status, fields = {}) {
    Object.assign(this, { status, lines: "" }, fields).onreadystatechange();
  }
  finish(text) {
    const forms = {
      text,
      blob: new Blob([text]),
      arraybuffer: Uint8Array.from(Buffer.from(text)).buffer,
    };
    this.response = forms[this.responseType];
    this.onreadystatechange?.();
    this.onload();
    this.onloadend();
  }
}

const restores = [];
function setGlobal(name, value) {
  const before = Object.getOwnPropertyDescriptor(globalThis, name);
  Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
  restores.push(() =>
    before ? Object.defineProperty(globalThis, name, before) : delete globalThis[name],
  );
}

beforeEach(() => {
  onSend = (xhr) => (xhr.begin(200), xhr.finish("by XHR"));
  fetched = jest.fn(async () => new Response("by fetch"));
  setGlobal("XMLHttpRequest", ManualXhr);
  setGlobal("fetch", fetched);
});
afterEach(() => {
  while (restores.length) restores.pop()();
  providers.clear();
});

const make = (options = {}) => new Fetch({ url, retries: 0, ...options });
const progress = { onUploadProgress() {} };
async function upload(options = {}, call = {}, body: unknown = { a: 1 }) {
  const sent = new Promise<ManualXhr>((resolve) => (onSend = resolve));
  const files = make(options);
  const result = files.create(body, { ...progress, ...call });
  return { xhr: await sent, result, files };
}

describe("in a browser", () => {
  beforeEach(() => setGlobal("isSecureContext", true));

  test.each([
    [{}, "by XHR"],
    [{ credentials: "same-origin", mode: "cors", redirect: "follow" }, "by XHR"],
    [{ credentials: "omit" }, "by fetch"],
    [{ redirect: "error" }, "by fetch"],
    [{ integrity: "sha256-abc" }, "by fetch"],
    [{ mode: "same-origin" }, "by fetch"],
  ])("an upload with progress and the settings %j goes %s", async (fetchConfig, way) => {
    expect(await make({ fetchConfig }).create("a", progress)).toBe(way);
  });

  test("a write that doesn't watch its upload goes by fetch", async () => {
    expect(await make().create("a")).toBe("by fetch");
    expect(await make().create("a", { onDownloadProgress() {} })).toBe("by fetch");
  });

  test("the app's own fetch is used all the same", async () => {
    expect(await make({ fetch: () => new Response("own") }).create("a", progress)).toBe("own");
  });

  test("a service worker, which has no XMLHttpRequest, reports only the end", async () => {
    setGlobal("XMLHttpRequest", undefined);
    const onUploadProgress = jest.fn();
    await make().create(new URLSearchParams({ a: "1" }), { onUploadProgress });
    const [[, { body, headers }]] = fetched.mock.calls;
    expect(onUploadProgress.mock.calls).toEqual([[{ loaded: 3, total: 3 }]]);
    expect(await body.text()).toBe("a=1");
    expect(headers.get("content-type")).toMatch(/x-www-form-urlencoded/);
    expect(headers.has("content-length")).toBe(false);
  });

  test("the request has the write's method, URL, headers and body, and its answer is whole", async () => {
    const { xhr, result } = await upload({ fullResponse: true, headers: { "x-app": "shelf" } });
    expect(xhr).toMatchObject({ method: "POST", url, body: '{"a":1}', withCredentials: false });
    expect(xhr.headers).toMatchObject({ "x-app": "shelf", "content-type": "application/json" });
    xhr.begin(201, {
      statusText: "Created",
      lines: "x-at: 10:30: late\r\nx-tight:1\r\nnot a: header\r\n",
    });
    xhr.finish('{"id":7}');
    expect(await result).toEqual({
      data: { id: 7 },
      status: 201,
      statusText: "Created",
      headers: { "x-at": "10:30: late", "x-tight": "1" },
    });
  });

  test("a missing status text is empty", async () => {
    expect(await make({ fullResponse: true }).create("a", progress)).toMatchObject({
      statusText: "",
    });
  });

  test("credentials are sent to another origin if the settings include them", async () => {
    const { xhr, result } = await upload({ fetchConfig: { credentials: "include" } });
    xhr.begin(200);
    xhr.finish("");
    await result;
    expect(xhr.withCredentials).toBe(true);
  });

  test("both listeners hear of progress, with no total if the length isn't known", async () => {
    const [onUploadProgress, onDownloadProgress] = [jest.fn(), jest.fn()];
    const { xhr, result } = await upload({}, { onUploadProgress, onDownloadProgress });
    for (const loaded of [3, 3, 7]) xhr.upload.onprogress({ loaded, total: 7 });
    xhr.begin(200);
    xhr.onprogress({ loaded: 2, total: 0 });
    xhr.finish("ok");
    await result;
    expect(onUploadProgress.mock.calls.flat()).toEqual([
      { loaded: 3, total: 7 },
      { loaded: 7, total: 7 },
    ]);
    expect(onDownloadProgress.mock.calls.flat()).toEqual([{ loaded: 2, total: undefined }]);
  });

  test.each([
    ["blob", "[object Blob]"],
    ["arraybuffer", "[object ArrayBuffer]"],
    ["text", "by XHR"],
  ])("the answer can be had as %s", async (responseType, text) => {
    const { xhr, result } = await upload({ fetchConfig: { responseType } });
    xhr.begin(200);
    xhr.finish("by XHR");
    expect(`${await result}`).toBe(text);
    expect(await new Response(await result).text()).toBe("by XHR");
    expect(xhr.responseType).toBe(responseType === "blob" ? "blob" : "arraybuffer");
  });

  test("a stream is read into memory first", async () => {
    const { xhr, result } = await upload({}, {}, new Blob(["a,b"]).stream());
    xhr.begin(200);
    xhr.finish("");
    await result;
    expect(await xhr.body.text()).toBe("a,b");
  });

  test("a request with no answer is a network error, and cleans nothing", async () => {
    const { xhr, result, files } = await upload();
    await files.read();
    xhr.onloadend();
    await expect(result).rejects.toMatchObject({
      code: "NETWORK_ERROR",
      message: "Failed to fetch",
    });
    await files.read();
    expect(fetched).toHaveBeenCalledTimes(1);
  });

  test("a success whose body is cut short rejects, but cleans", async () => {
    const { xhr, result, files } = await upload();
    await files.read();
    xhr.begin(200);
    xhr.onloadend();
    await expect(result).rejects.toMatchObject({ code: "NETWORK_ERROR" });
    await files.read();
    expect(fetched).toHaveBeenCalledTimes(2);
  });

  test("a refusal stands though its body is cut short", async () => {
    const { xhr, result } = await upload();
    xhr.begin(422);
    xhr.onloadend();
    await expect(result).rejects.toMatchObject({ code: "HTTP_ERROR", status: 422 });
  });

  test("aborting the write aborts the request, and ends its progress", async () => {
    const controller = new AbortController();
    const onUploadProgress = jest.fn();
    const { xhr, result } = await upload({}, { signal: controller.signal, onUploadProgress });
    controller.abort();
    await expect(result).rejects.toMatchObject({ name: "AbortError" });
    xhr.upload.onprogress({ loaded: 1, total: 7 });
    expect(xhr.abort).toHaveBeenCalledTimes(1);
    expect(onUploadProgress).not.toHaveBeenCalled();
  });

  test.each([
    [url, `${url}/7`, true],
    [url, url, false],
    [url, "", false],
    [`${url}#top`, url, false],
    [`${url}?q=a|b`, `${url}?q=a%7Cb`, false],
    [`${url}?q=é`, `${url}?q=%E9`, false],
    [`${url}?q=%7C`, `${url}?q=%7B`, true],
  ])("a write to %s that is refused at %j has redirected: %s", async (asked, responseURL, is) => {
    const { xhr, result } = await upload({ url: asked });
    xhr.begin(500, { responseURL });
    xhr.finish("");
    await expect(result).rejects.toMatchObject({ status: 500, redirected: is });
  });
});

describe("in React Native", () => {
  beforeEach(() => setGlobal("navigator", { product: "ReactNative" }));

  test("only a write that watches its progress, either way, goes by XMLHttpRequest", async () => {
    expect(await make().create("a", progress)).toBe("by XHR");
    expect(await make().create("a", { onDownloadProgress() {} })).toBe("by XHR");
    expect(await make().create("a")).toBe("by fetch");
  });

  test("with no TextDecoder, the answer is taken as text, less its byte order mark", async () => {
    setGlobal("TextDecoder", undefined);
    const { xhr, result } = await upload();
    xhr.begin(200);
    xhr.finish('\uFEFF{"id":7}');
    expect(await result).toEqual({ id: 7 });
  });

  test("the app's own fetch gets the body as it is, and no progress is told", async () => {
    const onUploadProgress = jest.fn();
    await make({ fetch: fetched }).create("a,b", { onUploadProgress });
    expect(fetched.mock.calls[0][1].body).toBe("a,b");
    expect(onUploadProgress).not.toHaveBeenCalled();
  });

  test("URLSearchParams are sent as text, with their content type", async () => {
    await make().create(new URLSearchParams({ q: "a b" }));
    const [[, { body, headers }]] = fetched.mock.calls;
    expect(body).toBe("q=a+b");
    expect(headers.get("content-type")).toBe("application/x-www-form-urlencoded;charset=UTF-8");
  });

  test("a form holds an object with a local uri as a file", async () => {
    setGlobal(
      "FormData",
      class {
        parts = [];
        append = (...part) => this.parts.push(part);
      },
    );
    const photos = ["file", "content", "ph", "assets-library", "data"].map((scheme) => ({
      uri: `${scheme}://1`,
    }));
    const link = { uri: "profile:1" };
    await make({ headers: { "content-type": "multipart/form-data" } }).create({
      photos,
      link,
      by: { id: 1 },
    });
    const [[, { body, headers }]] = fetched.mock.calls;
    expect(body.parts).toEqual([
      ...photos.map((photo) => ["photos[]", photo]),
      ["link[uri]", "profile:1"],
      ["by[id]", "1"],
    ]);
    expect(headers.has("content-type")).toBe(false);
  });

  test("a read bypasses the system's cache, unless the app says otherwise", async () => {
    await make().read();
    await make({ headers: { "cache-control": "max-age=5" } }).read();
    await make({ fetchConfig: { cache: "default" } }).read();
    await make().create("a");
    expect(fetched.mock.calls.map(([, { headers }]) => headers.get("cache-control"))).toEqual([
      "no-cache",
      "max-age=5",
      null,
      null,
    ]);
  });
});
