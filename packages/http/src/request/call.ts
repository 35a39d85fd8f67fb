import type { HttpResponse, RequestFailure } from "../errors/failure";
import type { HttpError } from "../errors/http-error";
import type { Delivery } from "./delivery";
import type { HttpHeaders } from "./headers";
import type { ProgressOptions } from "./progress";
import type { Refresh, RefreshGate } from "./refresh";
import type { JsonParser } from "./response-body";
import type { RetryOptions } from "./retry-policy";

/** What a transport is asked to send. */
export interface HttpRequest extends Readonly<ProgressOptions> {
  readonly method: string;
  readonly url: string;
  /** Those of the current attempt. */
  readonly headers: HttpHeaders;
  readonly isWrite: boolean;
  readonly body: unknown;
  readonly signal: AbortSignal;
  /** For a read in a browser: the `cache` mode of `fetch` that keeps old data out. */
  readonly cache?: "no-cache" | "reload";
  /** The app's replacement for `JSON.parse`, to give to `parseBody`. */
  readonly parseJson?: JsonParser | null | undefined;
  readonly validateStatus: ((status: number) => boolean) | null | undefined;
  /**
   * Decides on extra attempt number `attempt`. If it is to be made, waits for its time, renews
   * `headers` and resolves true. A wait longer than `budget` ms isn't begun. Never rejects.
   */
  prepareRetry(failure: RequestFailure, attempt: number, budget?: number): Promise<boolean>;
}

/** The options that an exchange reads. */
export interface ExchangeOptions extends RetryOptions {
  timeout?: number;
  parseJson?: JsonParser | null;
  retryIf?: ((error: HttpError, attempt: number) => unknown) | null;
  authErrorStatus?: number;
  errorHandler?: (error: RequestFailure) => unknown;
}

/** One read or write of a provider, as an exchange needs it. */
export interface Call extends Pick<HttpRequest, "method" | "url" | "cache"> {
  providerId: string;
  delivery: Delivery;
  progress: ProgressOptions | undefined;
  /** The caller's, and the one in the transport's settings. */
  signal: AbortSignal | undefined;
  configSignal: AbortSignal | null | undefined;
  options(): ExchangeOptions;
  validateStatus(): HttpRequest["validateStatus"];
  headers(): HttpHeaders | Promise<HttpHeaders>;
  /** Whether `headers` is worth asking again for a retry. */
  hasLiveHeaders(): boolean;
  runHooks(): void;
  send(request: HttpRequest): Promise<HttpResponse>;
  /** Turns a response into the call's result, or fails it. */
  accept(response: HttpResponse): unknown;
  /** The result for a response that `validateResponse` can't be expected to take. */
  resultOf(response: HttpResponse): unknown;
  refresh: (Refresh & { gate: RefreshGate }) | undefined;
  /** The app's `authErrorHandler`, if it has one. */
  authHandler(): ((retry: () => Promise<unknown>) => unknown) | undefined;
}
