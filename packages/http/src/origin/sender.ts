import type { Provider } from "@headwater/core";
import type { HttpResponse } from "../errors/failure";
import type { HttpRequest } from "../request/call";
import type { HttpQuery } from "../url/build-url";

/** A provider with a transport, which is all that reads and writes need of an `HttpOrigin`. */
export interface Sender extends Provider<unknown, HttpQuery> {
  sendMethod(request: HttpRequest): Promise<HttpResponse>;
  transportConfigMethod(): { headers?: object; signal?: object | null } | undefined;
  /** Builds the URL, for an origin whose query has other keys than `urlParams` and `queryString`. */
  "~url"?(): string;
}
