import { abortReason, delay, runRequestGuards, throwIfAborted } from "@headwater/core/addon";
import type { HttpResponse, RequestFailure } from "../errors/failure";
import { errorFor, type HttpError, rejectWithHttpError } from "../errors/http-error";
import type { Call } from "./call";
import type { Target } from "./delivery";
import { type HttpHeaders, withoutHeaders } from "./headers";
import { Lifetime } from "./lifetime";
import { guardListener } from "./progress";
import { fitHeadersToBody } from "./request-body";
import { numberOr, retriesOf, waitBeforeRetry } from "./retry-policy";

/** Takes a call from its first attempt to its outcome, under one timeout. */
export class Exchange {
  readonly #call: Call;
  readonly #lifetime = new Lifetime();
  #headers: HttpHeaders = {};
  #sentIn = 0;
  #refreshError: unknown;

  constructor(call: Call) {
    this.#call = call;
  }

  /** Sends synchronously, unless the headers are async. `recover` allows the auth steps. */
  async run(recover = true): Promise<unknown> {
    const call = this.#call;
    const lifetime = this.#lifetime;
    // A request made by the refresh function itself would otherwise wait for its own end.
    const refresh = recover && !call.refresh?.gate.calling ? call.refresh : undefined;
    let failure: RequestFailure;
    try {
      lifetime.follow(call.signal);
      lifetime.failOn(call.configSignal);
      lifetime.limit(numberOr(0, call.options().timeout));
      return await lifetime.within(refresh ? this.#sendRefreshing(refresh) : this.#send());
    } catch (error) {
      runRequestGuards();
      if (lifetime.signal.aborted && !lifetime.failure) throw abortReason(lifetime.signal);
      failure = lifetime.failure ?? (error as RequestFailure);
    } finally {
      lifetime.release();
    }
    const handleAuth = recover && this.#isAuthFailure(failure) && call.authHandler();
    return handleAuth ? handleAuth(() => this.#retry(failure)) : this.#handle(failure);
  }

  async #retry(failure: RequestFailure): Promise<unknown> {
    if (!this.#call.delivery.next) return this.#handle(failure);
    this.#call.runHooks();
    // The handler may have waited for a person to log in, so the timeout starts afresh.
    return new Exchange(this.#call).run(false);
  }

  #handle(failure: RequestFailure): unknown {
    const { errorHandler } = this.#call.options();
    const isOwn = typeof errorHandler === "function" && errorHandler !== rejectWithHttpError;
    if (isOwn) return errorHandler(failure);
    return this.#errorFor(failure).then((error) => Promise.reject(error));
  }

  #errorFor(failure: RequestFailure): Promise<HttpError> {
    const { providerId, method, url, delivery } = this.#call;
    const [headers, refreshError] = [this.#headers, this.#refreshError];
    const { redirected } = delivery;
    const request = { providerId, method, url, headers, refreshError, redirected };
    return errorFor(failure, request, this.#call.options().parseJson);
  }

  #isAuthFailure(failure: unknown): boolean {
    const status = (failure as RequestFailure | undefined)?.response?.status;
    return status === (this.#call.options().authErrorStatus ?? 401);
  }

  async #sendRefreshing(refresh: NonNullable<Call["refresh"]>): Promise<unknown> {
    try {
      return await this.#send();
    } catch (failure) {
      runRequestGuards();
      if (this.#lifetime.signal.aborted || !this.#isAuthFailure(failure)) throw failure;
      try {
        await refresh.gate.pass(this.#sentIn, refresh, this.#lifetime);
      } catch (error) {
        this.#refreshError = error;
        throw failure;
      }
      if (this.#lifetime.signal.aborted || !this.#call.delivery.next) throw failure;
      this.#guard(() => this.#call.runHooks());
      return this.#send();
    }
  }

  /** Sends what the delivery says is next. `used` extra attempts have been made already. */
  async #send(used = 0): Promise<unknown> {
    const call = this.#call;
    const { delivery } = call;
    const { signal } = this.#lifetime;
    const target = delivery.next!;
    const pending = this.#takeHeaders(target);
    if (pending) await pending;
    runRequestGuards();
    throwIfAborted(signal);
    const request = {
      ...target,
      headers: this.#headers,
      signal,
      cache: call.cache,
      parseJson: call.options().parseJson,
      onUploadProgress: guardListener(call.progress?.onUploadProgress, signal),
      onDownloadProgress: guardListener(call.progress?.onDownloadProgress, signal),
      validateStatus: call.validateStatus(),
      prepareRetry: async (failure: RequestFailure, attempt: number, budget?: number) => {
        delivery.note(failure, this.#headers);
        const isSpent = used > 0 && used + attempt > retriesOf(call.options());
        if (delivery.next !== target || isSpent) return false;
        if (!(await this.#waitToRetry(failure, used + attempt, budget))) return false;
        if (call.hasLiveHeaders()) await this.#takeHeaders(target);
        request.headers = this.#headers;
        this.#guard(runRequestGuards);
        return !signal.aborted;
      },
    };
    let response: HttpResponse;
    try {
      response = await call.send(request);
    } catch (error) {
      if (signal.aborted) throw error;
      return this.#salvage(error as RequestFailure, target);
    }
    throwIfAborted(signal);
    return call.accept(response);
  }

  /** Looks for a write's success behind the transport's failure. */
  async #salvage(failure: RequestFailure, sent: Target): Promise<unknown> {
    const call = this.#call;
    const { delivery } = call;
    delivery.note(failure, this.#headers);
    const gone = delivery.goneIn(failure);
    if (gone) return call.resultOf(gone);
    const mislabelled = delivery.mislabelledIn(failure);
    if (mislabelled) return call.accept(mislabelled);
    const hasMoved = delivery.next && delivery.next !== sent && retriesOf(call.options()) > 0;
    if (hasMoved && (await this.#waitToRetry(failure, 1))) return this.#send(1);
    throw failure;
  }

  /** Resolves true at the time for extra attempt number `attempt`, or false if there is none. */
  async #waitToRetry(
    failure: RequestFailure,
    attempt: number,
    budget = Infinity,
  ): Promise<boolean> {
    const { signal, remaining } = this.#lifetime;
    try {
      const next = { ...this.#call.delivery.next!, headers: this.#headers };
      const wait = waitBeforeRetry(failure, next, attempt, this.#call.options());
      if (signal.aborted || wait === undefined || wait >= Math.min(budget, remaining)) return false;
      const { retryIf } = this.#call.options();
      if (
        typeof retryIf === "function" &&
        !(await retryIf(await this.#errorFor(failure), attempt))
      ) {
        return false;
      }
      if (wait > 0) await delay(wait, signal);
    } catch (error) {
      this.#lifetime.abort(error);
    }
    return !signal.aborted;
  }

  #takeHeaders(target: Target): Promise<void> | void {
    const call = this.#call;
    // Noted first: an async function may read the old token, then return after a refresh ends.
    this.#sentIn = call.refresh?.gate.finished ?? 0;
    const keep = (headers: HttpHeaders): void => {
      this.#headers = call.delivery.isFetchingResult
        ? withoutHeaders(headers, /^content-/i)
        : fitHeadersToBody(headers, target.body);
    };
    const headers = this.#guard(() => call.headers());
    if (!(headers instanceof Promise)) return keep(headers ?? {});
    return headers.then(keep, (error) => this.#lifetime.abort(error));
  }

  /** An error in the app's own code is no failed request: it reaches the caller unchanged. */
  #guard<Value>(appCode: () => Value): Value | undefined {
    try {
      return appCode();
    } catch (error) {
      this.#lifetime.abort(error);
      return undefined;
    }
  }
}
