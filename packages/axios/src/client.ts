import { classOf, type HttpRequest, type HttpResponse } from "@headwater/http";
import axios, {
  type AxiosError,
  type AxiosInstance,
  type AxiosRequestConfig,
  type InternalAxiosRequestConfig,
  type RawAxiosHeaders,
} from "axios";
import axiosRetry, { isIdempotentRequestError } from "axios-retry";
import { chooseAdapter } from "./adapter";
import { markRedirect, watchRedirects } from "./redirects";
import { adaptStream, keepBodyAsGiven } from "./request-body";
import { dropCutResponse, readBodiesStrictly } from "./response-reading";

/** Each request has a signal of its own, which leads back to it with nothing added to the config. */
const requests = new WeakMap<object, HttpRequest>();

/** An axios instance that retries and reads bodies by our rules. */
export function createClient(retries: number): AxiosInstance {
  const client = axios.create();
  // Apps' tests stub `axios.create` with a bare function.
  if (!client?.interceptors) return client;
  client.interceptors.request.use(prepare);
  // In our CJS build the default import is axios-retry's whole `exports` object.
  const addRetries = (axiosRetry as { default?: typeof axiosRetry }).default ?? axiosRetry;
  addRetries(client, { retries, retryCondition, retryDelay: noDelay });
  return client;
}

/** The request interceptor that runs last, so it sees what the app's own have set. */
async function prepare(config: InternalAxiosRequestConfig): Promise<InternalAxiosRequestConfig> {
  const request = config.signal && requests.get(config.signal);
  if (request) chooseAdapter(config, request);
  if (request?.isWrite) watchRedirects(config);
  const takesStreams = [config.adapter].flat()[0] === "fetch";
  if (classOf(config.data) === "ReadableStream" && !takesStreams) {
    config.data = await adaptStream(config.data);
  }
  if (config.data !== undefined) keepBodyAsGiven(config);
  return readBodiesStrictly(config, request?.parseJson);
}

/** Calls the client once; its interceptors make any further attempts. */
export async function sendWithAxios(
  client: AxiosInstance,
  request: HttpRequest,
  settings: AxiosRequestConfig | undefined,
): Promise<HttpResponse> {
  const { url, method, validateStatus, signal } = request;
  const headers = request.headers as AxiosRequestConfig["headers"];
  const config = { ...settings, url, method, headers, validateStatus, signal };
  if (request.isWrite || request.body !== undefined) config.data = request.body;
  for (const name of ["onUploadProgress", "onDownloadProgress"] as const) {
    const listener = request[name];
    if (!listener) continue;
    config[name] = (event) => {
      listener({ loaded: event.loaded, total: event.total });
      settings?.[name]?.(event);
    };
  }
  requests.set(signal, request);
  try {
    return (await client(config)) as HttpResponse;
  } catch (error) {
    dropCutResponse(error as AxiosError);
    markRedirect(error as AxiosError);
    // We asked for bytes in order to decode them, but the failure holds what the app asked for.
    const sent = (error as AxiosError | undefined)?.config;
    if (sent && settings?.responseType === "text") sent.responseType = "text";
    throw error;
  }
}

/** The wait happens in `retryCondition`, where it can be of any length. */
function noDelay(): number {
  return 0;
}

async function retryCondition(error: AxiosError): Promise<boolean> {
  dropCutResponse(error);
  markRedirect(error);
  const config = error.config!;
  const request = config.signal && requests.get(config.signal);
  if (!request) return isSafeToRepeat(error);
  const sent = request.headers;
  const { retryCount = 0, lastRequestTime = Date.now() } = config["axios-retry"] ?? {};
  const budget = config.timeout ? config.timeout - (Date.now() - lastRequestTime) : undefined;
  if (!(await request.prepareRetry(error, retryCount + 1, budget))) return false;
  if (request.headers !== sent) {
    // The body is encoded already, and its content type stays with it.
    const type = config.headers.get("Content-Type");
    for (const name of Object.keys(sent)) config.headers.delete(name);
    config.headers.set(request.headers as RawAxiosHeaders, true);
    if (type) config.headers.set("Content-Type", type, true);
  }
  return true;
}

/** For calls that the app makes on `client` itself, or whose signal an interceptor has replaced. */
function isSafeToRepeat(error: AxiosError): boolean {
  const isRefusal = error.response?.status === 429 || error.code === "ERR_CANCELED";
  return !isRefusal && isIdempotentRequestError(error);
}
