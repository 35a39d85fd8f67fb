import type { Context } from "@headwater/core";
import { type HttpHeaders, mergeHeaders } from "../request/headers";
import type { HttpQuery } from "../url/build-url";

/** Gives the headers for one attempt. */
export type HeadersFunction<Query = HttpQuery> = (request: {
  context: Context;
  query: Query;
}) => HttpHeaders | undefined | PromiseLike<HttpHeaders | undefined>;

/** Headers, or a function that gives them. */
export type HeadersSource<Query = HttpQuery> = HttpHeaders | HeadersFunction<Query>;

/** The headers of one provider: its `headers` option, and what was set over it. */
export class HeaderState {
  /** The first `headers` option seen. Later ones are ignored. */
  adopted: HeadersSource | undefined;

  #own: { compute: HeadersFunction | undefined; fixed: HttpHeaders } | undefined;

  /** The function among the headers, if there is one. */
  get compute(): HeadersFunction | undefined {
    if (this.#own) return this.#own.compute;
    return typeof this.adopted === "function" ? this.adopted : undefined;
  }

  /** The headers that are known without calling a function. They win over its result. */
  get fixed(): HttpHeaders {
    if (this.#own) return this.#own.fixed;
    return (typeof this.adopted !== "function" && this.adopted) || {};
  }

  set(source: HeadersSource | undefined): void {
    this.#own =
      typeof source === "function"
        ? { compute: source, fixed: {} }
        : { compute: undefined, fixed: source ?? {} };
  }

  add(headers: HttpHeaders): void {
    this.#own = { compute: this.compute, fixed: mergeHeaders(this.fixed, headers) };
  }

  /** Goes back to the option. */
  reset(): void {
    this.#own = undefined;
  }

  /** All headers for one attempt; a promise only if the function returns one. */
  resolve(
    request: () => Parameters<HeadersFunction>[0],
    beneath: object | undefined,
    above: object | undefined,
  ): HttpHeaders | Promise<HttpHeaders> {
    const computed = this.compute?.(request());
    const merge = (headers?: object): HttpHeaders =>
      mergeHeaders(beneath, headers, this.fixed, above);
    return typeof computed?.then === "function"
      ? Promise.resolve(computed).then(merge)
      : merge(computed);
  }
}
