/** A response, as `fullResponse` gives it. Header names are in lower case. */
export interface HttpResponse<Data = unknown> {
  data: Data;
  status: number;
  statusText: string;
  headers: Record<string, string>;
}

/** A redirect that turned a write into a GET, or may have. */
export interface Redirect {
  /** Where it led. */
  url: string;
  /** Absent where the platform hides it, as browsers do. */
  status?: number;
}

/** What `errorHandler` receives: axios's error, or from `Fetch` one of the same shape. */
export interface RequestFailure extends Error {
  code?: string;
  /** Absent if no complete response came. */
  response?: Omit<HttpResponse, "headers"> & { headers: Record<string, unknown> };
  /** Present if the request got as far as the network layer. */
  config?: { method?: string; url?: string; responseType?: string };
  /** Present if the failure is that of a request which a redirect led to. */
  redirect?: Redirect;
  /** The status was a success, but the body was cut short. */
  accepted?: boolean;
}

/** The kinds of failure; each is the `code` of an `HttpError`. */
export type FailureKind =
  | "HTTP_ERROR"
  | "NETWORK_ERROR"
  | "TIMEOUT"
  | "INVALID_RESPONSE"
  | "INVALID_URL"
  | "REQUEST_FAILED";

/** Makes a failure in the shape that axios uses. */
export function createFailure(
  message: string,
  { cause, ...fields }: Omit<RequestFailure, "name" | "message">,
): RequestFailure {
  return Object.assign(new Error(message, cause === undefined ? {} : { cause }), fields);
}

/** The failure for a body that isn't the JSON it claims to be. */
export function brokenJson(response: HttpResponse, cause: unknown): RequestFailure {
  const { name, message: reason = cause } = Object(cause) as Error;
  const message =
    name === "SyntaxError" || cause === undefined
      ? "The response's content type is JSON, but its body is not"
      : `The response's JSON could not be parsed: ${reason}`;
  return createFailure(message, { code: "INVALID_RESPONSE", response, cause });
}

/** Sorts a failure. Hooks may reject with anything, so nothing about it is assumed. */
export function kindOf(failure: RequestFailure | null | undefined): FailureKind {
  const code = failure?.code ?? "";
  if (code === "INVALID_RESPONSE") return code;
  if (failure?.response) return "HTTP_ERROR";
  if (code === "ERR_INVALID_URL") return "INVALID_URL";
  // With a cause, ETIMEDOUT comes from the socket; without, from axios's own timer.
  if (code === "ECONNABORTED" || (code === "ETIMEDOUT" && !failure?.cause)) return "TIMEOUT";
  const isOursToFix = /^ERR_(?:CANCELED|BAD_OPTION|BAD_REQUEST|FR_|NOT_SUPPORT)/.test(code);
  return failure?.config && !isOursToFix ? "NETWORK_ERROR" : "REQUEST_FAILED";
}
