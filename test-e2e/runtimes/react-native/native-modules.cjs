// Stands in for the native half of React Native's networking, on Node's sockets. The JavaScript half,
// from `fetch` down to these calls, is React Native's own.
const { randomUUID } = require("node:crypto");
const { request } = require("node:http");
const { StringDecoder } = require("node:string_decoder");
const { URL } = require("node:url");
const { TextDecoder } = require("node:util");
const { WebSocket } = require("ws");

const BOUNDARY = "native-boundary";
const listeners = { addListener() {}, removeListeners() {} };

function createBlobs() {
  const stored = new Map();
  const bytesOf = ({ blobId, offset, size }) => stored.get(blobId).subarray(offset, offset + size);
  return {
    bytesOf,
    store(bytes, type) {
      const blobId = randomUUID();
      stored.set(blobId, bytes);
      return { blobId, offset: 0, size: bytes.length, type };
    },
    BlobModule: {
      getConstants: () => ({}),
      addNetworkingHandler() {},
      release() {},
      createFromParts(parts, blobId) {
        const toBytes = ({ type, data }) => (type === "blob" ? bytesOf(data) : Buffer.from(data));
        stored.set(blobId, Buffer.concat(parts.map(toBytes)));
      },
    },
    FileReaderModule: {
      readAsText: async (blob, encoding) =>
        new TextDecoder(encoding, { ignoreBOM: true }).decode(bytesOf(blob)),
      readAsDataURL: async (blob) => `data:${blob.type};base64,${bytesOf(blob).toString("base64")}`,
    },
  };
}

/** A form's file is sent as the text `<its uri>`, since there is no phone to read it from. */
function multipart(parts) {
  const texts = parts.map(({ headers, string, uri }) => {
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    return `--${BOUNDARY}\r\n${lines.join("")}\r\n${string ?? `<${uri}>`}\r\n`;
  });
  return Buffer.from(`${texts.join("")}--${BOUNDARY}--\r\n`);
}

function createNetworking(emit, blobs) {
  const open = new Map();
  let lastId = 0;

  function bodyOf({ string, base64, blob, formData }) {
    if (formData) return multipart(formData);
    if (blob) return blobs.bytesOf(blob);
    return base64 ? Buffer.from(base64, "base64") : Buffer.from(string ?? "");
  }

  function receive(id, { url, responseType, incrementalUpdates }, response, end) {
    const isStreamed = incrementalUpdates && responseType === "text";
    const total = Number(response.headers["content-length"] ?? -1);
    const [decoder, chunks] = [new StringDecoder(), []];
    let loaded = 0;
    emit("didReceiveNetworkResponse", [id, response.statusCode, { ...response.headers }, url]);
    response.on("error", end).on("data", (chunk) => {
      loaded += chunk.length;
      if (isStreamed) {
        return emit("didReceiveNetworkIncrementalData", [id, decoder.write(chunk), loaded, total]);
      }
      chunks.push(chunk);
      if (incrementalUpdates) emit("didReceiveNetworkDataProgress", [id, loaded, total]);
    });
    response.on("end", () => {
      const bytes = Buffer.concat(chunks);
      const data =
        responseType === "blob"
          ? blobs.store(bytes, response.headers["content-type"] ?? "")
          : bytes.toString(responseType === "base64" ? "base64" : "utf8");
      if (!isStreamed && bytes.length) emit("didReceiveNetworkData", [id, data]);
      end();
    });
  }

  /** Redirects are followed whatever the caller asked for, as on a phone. */
  function send(id, query, body) {
    const { method, url, headers, incrementalUpdates } = query;
    const end = (error) =>
      open.delete(id) && emit("didCompleteNetworkResponse", [id, error?.message ?? "", false]);
    const sent = request(url, { method, headers }, (response) => {
      const { statusCode, headers: answered } = response;
      if (![301, 302, 303, 307, 308].includes(statusCode) || !answered.location) {
        return receive(id, query, response, end);
      }
      response.resume();
      const next = { ...query, url: new URL(answered.location, url).href };
      if (statusCode > 303) send(id, next, body);
      else send(id, { ...next, method: "GET" }, Buffer.alloc(0));
    });
    open.set(id, sent);
    if (body.length) sent.setHeader("content-length", body.length);
    sent.on("error", end).end(body, () => {
      if (incrementalUpdates && body.length)
        emit("didSendNetworkData", [id, body.length, body.length]);
    });
  }

  return {
    ...listeners,
    sendRequest(query, onCreated) {
      onCreated(++lastId);
      const headers = { ...query.headers };
      if (query.data.formData)
        headers["content-type"] = `multipart/form-data; boundary=${BOUNDARY}`;
      send(lastId, { ...query, headers }, bodyOf(query.data));
    },
    abortRequest(id) {
      const sent = open.get(id);
      open.delete(id);
      sent?.destroy();
    },
  };
}

function createWebSockets(emit) {
  const sockets = new Map();
  return {
    ...listeners,
    connect(url, protocols, _options, id) {
      const socket = new WebSocket(url, protocols ?? []);
      sockets.set(id, socket);
      socket.on("open", () => emit("websocketOpen", { id, protocol: socket.protocol }));
      socket.on("error", ({ message }) => emit("websocketFailed", { id, message }));
      socket.on("close", (code, reason) =>
        emit("websocketClosed", { id, code, reason: `${reason}` }),
      );
      socket.on("message", (bytes, isBinary) => {
        const data = bytes.toString(isBinary ? "base64" : "utf8");
        emit("websocketMessage", { id, type: isBinary ? "binary" : "text", data });
      });
    },
    send: (text, id) => sockets.get(id).send(text),
    close: (code, reason, id) => sockets.get(id).close(code, reason),
  };
}

/** The value for `nativeModuleProxy` in the global object `app`. */
exports.createNativeModules = (app) => {
  const emit = (name, event) => app.__rctDeviceEventEmitter?.emit(name, event);
  const blobs = createBlobs();
  return {
    BlobModule: blobs.BlobModule,
    FileReaderModule: blobs.FileReaderModule,
    Networking: createNetworking(emit, blobs),
    WebSocketModule: createWebSockets(emit),
    PlatformConstants: { getConstants: () => ({}) },
  };
};
