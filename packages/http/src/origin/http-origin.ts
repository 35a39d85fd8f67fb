import {
  type EventListener,
  type NamedQueryType,
  type Parsed,
  type Parser,
  Provider,
  type ProviderOptions,
  type Retyped,
} from "@headwater/core";
import { declareOptions, pin, scopeOf, signalOf } from "@headwater/core/addon";
import type { HttpResponse } from "../errors/failure";
import type { HttpRequest } from "../request/call";
import type { HttpHeaders } from "../request/headers";
import { forgetGates } from "../request/refresh";
import type { HttpQuery } from "../url/build-url";
import { warnOfQuery } from "./check-query";
import { emittedName } from "./event-names";
import type { GivenQuery } from "./given-query";
import type { HeadersSource } from "./header-state";
import {
  defaultOptions,
  type Hook,
  OPTION_NAMES,
  type OriginOptions,
  type QueryShape,
  withDefaults,
} from "./options";
import { applyOptions, stateOf } from "./origin-state";
import { aliasesOf, indexByUrl } from "./same-url";
import { type HttpWriteOptions, sendWrite } from "./send-write";
import type { Sender } from "./sender";
import { startRequest } from "./start-request";

/** The options that `Axios` and `Fetch` add to those of every provider. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Apps can augment an interface.
export interface HttpOptions<Query = HttpQuery> extends OriginOptions<Query, HttpOrigin> {}

/** What the constructor of an HTTP origin takes. `parse` gives the data its type. */
export type HttpOriginInit<Data, Query, Extra> = Omit<
  ProviderOptions<NoInfer<Data>, NoInfer<Query>>,
  "parse"
> &
  HttpOptions<NoInfer<Query>> &
  NoInfer<Extra> & {
    parse?:
      | Extract<Parser<Data>, { "~standard": unknown }>
      | Hook<[raw: unknown], Data | PromiseLike<Data>>;
  };

/** The same origin, with the types that our own functions work in. */
const untyped = (origin: object): Sender => origin as Sender;

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-unused-vars --
   These are Provider's own methods, restated to take interfaces. */
export interface HttpOrigin<Data, Query extends QueryShape, Extra> {
  query(query?: GivenQuery<Query> | null): this;
  query<Other>(query: GivenQuery<Query>): Retyped<this, Other>;
  addQuery<Value>(name: string, method: (value: Value) => GivenQuery<Query> | undefined): void;
  withQuery<
    Name extends string,
    Args extends [value?: unknown],
    P extends Parser<unknown, never> = never,
  >(
    name: Name,
    method: (...args: Args) => GivenQuery<Query> | undefined,
    options?: { parse?: P },
  ): this & NamedQueryType<Name, Args, Parsed<P>>;
}

/**
 * An origin that reads and writes a URL: everything that `Fetch` and `Axios` have in common.
 * A subclass supplies the transport, in `sendMethod`. `Extra` is the type of its own options.
 */
export abstract class HttpOrigin<
  Data = unknown,
  Query extends QueryShape = HttpQuery,
  Extra = unknown,
> extends Provider<Data, Query, HttpOptions<Query> & Extra> {
  constructor(options?: HttpOriginInit<Data, Query, Extra>, queryValue?: Query) {
    if (!queryValue && process.env.NODE_ENV !== "production") {
      declareOptions(HttpOrigin, OPTION_NAMES);
    }
    super(withDefaults(defaultOptions(), options) as never, queryValue);
  }

  /** The current headers, apart from those that a `headers` function gives. */
  get headers(): HttpHeaders {
    return stateOf(this).headers.fixed;
  }

  /** Replaces the headers of this provider alone, until its scope is reset. */
  setHeaders(headers: HeadersSource<Query>): void {
    stateOf(this).headers.set(headers as HeadersSource);
    pin(this);
  }

  /** Adds to the headers of this provider alone, until its scope is reset. */
  addHeaders(headers: HttpHeaders): void {
    stateOf(this).headers.add(headers);
    pin(this);
  }

  /** Sends `data` with `createVerb`, cleans this provider, and resolves with the answer. */
  create<Answer = unknown>(data?: unknown, options?: HttpWriteOptions<Answer>): Promise<Answer> {
    return sendWrite(untyped(this), "create", data, options) as Promise<Answer>;
  }

  /** Sends `data` with `updateVerb`, cleans this provider, and resolves with the answer. */
  update<Answer = unknown>(data?: unknown, options?: HttpWriteOptions<Answer>): Promise<Answer> {
    return sendWrite(untyped(this), "update", data, options) as Promise<Answer>;
  }

  /** Sends `deleteVerb`, cleans this provider, and resolves with the answer. */
  delete<Answer = unknown>(data?: unknown, options?: HttpWriteOptions<Answer>): Promise<Answer> {
    return sendWrite(untyped(this), "delete", data, options) as Promise<Answer>;
  }

  /**
   * Sends a request. Resolves with a response whose status `request.validateStatus` takes, or
   * rejects with a `RequestFailure`. It asks `request.prepareRetry` before each extra attempt.
   */
  abstract sendMethod(request: HttpRequest): Promise<HttpResponse>;

  /** Override if the transport has settings of its own with headers or a signal to merge. */
  transportConfigMethod(): { headers?: object; signal?: object | null } | undefined {
    return undefined;
  }

  /** @internal A write that removes this provider removes those with the same URL too. */
  "~aliases"(): unknown[] {
    return aliasesOf(untyped(this));
  }

  override readMethod(): Promise<Data> {
    return startRequest(untyped(this), { kind: "read", signal: signalOf(this) }) as Promise<Data>;
  }

  override configMethod(options: HttpOptions<Query> & Extra): void {
    applyOptions(untyped(this), options as OriginOptions);
    indexByUrl(untyped(this));
  }

  override resetMethod(): void {
    const state = stateOf(this);
    state.headers.reset();
    // The hook may be what set the headers that were just forgotten.
    state.tagged = state.spentHook = undefined;
    state.refreshes = state.byUrl = undefined;
    forgetGates(scopeOf(this));
  }

  override getChildQueryMethod(query: Partial<Query>): Query {
    if (process.env.NODE_ENV !== "production") warnOfQuery(this, query);
    const current = this.queryValue;
    return {
      ...super.getChildQueryMethod(query),
      queryString: { ...current.queryString, ...query?.queryString },
      urlParams: { ...current.urlParams, ...query?.urlParams },
    };
  }

  override on(name: string, listener: EventListener): () => void {
    return super.on(emittedName(name), listener);
  }

  override once(name: string, listener: EventListener): () => void {
    return super.once(emittedName(name), listener);
  }

  override onChild(name: string, listener: EventListener): () => void {
    return super.onChild(emittedName(name), listener);
  }

  override onceChild(name: string, listener: EventListener): () => void {
    return super.onceChild(emittedName(name), listener);
  }

  override emit(name: string, payload?: unknown): void {
    super.emit(emittedName(name), payload);
  }
}
