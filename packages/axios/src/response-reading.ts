import {
  brokenJson,
  classOf,
  decodeBody,
  headerOf,
  type HttpRequest,
  type HttpResponse,
  isJsonType,
  parseBody,
  type RequestFailure,
} from "@headwater/http";
import axios, {
  type AxiosError,
  type AxiosResponseTransformer,
  type InternalAxiosRequestConfig,
} from "axios";
import { usesFetch } from "./adapter";

/** Our own transforms, which a retry finds in its config. */
const readers = /* @__PURE__ */ new WeakSet<object>();

/**
 * A request interceptor that wraps the request's `transformResponse`. Left alone, axios reads
 * every body as UTF-8 and passes broken JSON off as a string. The wrapped functions, the app's or
 * axios's own, still get the text that they expect. `parseJson` takes the place of axios's own.
 */
export function readBodiesStrictly(
  config: InternalAxiosRequestConfig,
  parseJson?: HttpRequest["parseJson"],
): InternalAxiosRequestConfig {
  const transforms = [config.transformResponse ?? []].flat();
  const { responseType } = config;
  // XMLHttpRequest heeds the charset by itself, and where it exists TextDecoder may not.
  const getsBytes =
    (typeof XMLHttpRequest === "undefined" || usesFetch(config)) && !config.responseEncoding;
  const isParsed = !responseType || responseType === "json";
  // Node's adapter makes no Blob: it would give the bytes as UTF-8 text.
  const isMended = getsBytes && (responseType === "text" || responseType === "blob");
  if (!(isParsed || isMended) || transforms.some((each) => readers.has(each))) return config;

  const read: AxiosResponseTransformer = function (body: unknown, headers, status = 0) {
    const type = headerOf(headers, "content-type");
    const text = responseType === "blob" ? toBlob(body, type) : toText(body, type);
    const settings = { ...this, responseType };
    const data = transforms.reduce(
      (value, next) =>
        parseJson && isParsed && typeof value === "string" && isAxiosParser(next)
          ? parseBody(value, type, parseJson).data
          : next.call(settings, value, headers, status),
      text,
    );
    if (process.env.NODE_ENV !== "production") warnOfNumber(text, data, type, this.url);
    if (!isParsed || typeof text !== "string" || data !== text) return data;
    const parsed = parseBody(text, type, parseJson);
    if (parsed.broken && accepts(this, status)) {
      const statusText = (this as { response?: HttpResponse }).response?.statusText ?? "";
      const response = { data, status, statusText, headers: headers as HttpResponse["headers"] };
      throw brokenJson(response, parsed.broken);
    }
    return parsed.data === "" ? "" : data;
  };
  readers.add(read);
  config.transformResponse = [read];
  if (getsBytes) config.responseType = "arraybuffer";
  return config;
}

const isAxiosParser = (transform: AxiosResponseTransformer): boolean =>
  transform === [axios.defaults.transformResponse].flat()[0];

/** Data Provider's apps may rely on the number, so unlike `Fetch` we keep it. */
function warnOfNumber(text: unknown, data: unknown, type: string | undefined, url = ""): void {
  if (typeof data !== "number" || isJsonType(type) || `${data}` === `${text}`.trim()) return;
  const path = url.replace(/^.*\/\/[^/]*|[?#].*/g, "");
  console.warn(
    `@headwater/axios: The text from "${path}" was read as a number, which changes it. To keep ` +
      'it, set `axiosConfig: { responseType: "text" }`.',
  );
}

function toBlob(body: unknown, type: string | undefined): unknown {
  const isBytes = ArrayBuffer.isView(body) || classOf(body) === "ArrayBuffer";
  return isBytes ? new Blob([body as BlobPart], { type }) : body;
}

/** A custom adapter may hand over finished data, which passes through. */
function toText(body: unknown, type: string | undefined): unknown {
  if (typeof body === "string") return body.replace(/^\uFEFF/, "");
  if (ArrayBuffer.isView(body)) return decodeBody(body as Uint8Array, type);
  const isBuffer = classOf(body) === "ArrayBuffer";
  return isBuffer ? decodeBody(new Uint8Array(body as ArrayBuffer), type) : body;
}

/**
 * In Node, a body that is cut short fails with its response attached, and so would be reported as
 * "OK". Without the response it is the network failure that a browser reports.
 */
export function dropCutResponse(error: AxiosError | undefined): void {
  const response = error?.isAxiosError && error.response;
  if (!response || response.data !== undefined) return;
  if (!accepts(error.config, response.status)) return;
  error.response = error.status = undefined;
  (error as RequestFailure).accepted = true;
}

const accepts = (config: InternalAxiosRequestConfig | undefined, status: number): boolean =>
  config?.validateStatus?.(status) ?? true;
