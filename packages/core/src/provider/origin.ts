import { cellOf } from "../engine/cell";
import { delay } from "../engine/delay";
import { shareByDefault } from "../engine/share-by-default";
import type { Source } from "../engine/source";
import { assertFunction } from "../values/errors";
import type { Parsed, Parser } from "../values/parse";
import type { Dictionary } from "../values/plain";
import { declareOptions } from "./check-options";
import type { ProviderOptions } from "./options";
import { Provider } from "./provider";
import { type ReadArguments, readArguments } from "./read-arguments";
import { delayBefore, mayRetry, type RetryOptions } from "./retries";

/** A function that fetches data. */
export type Fetcher<Data, Query = Dictionary> = (
  args: ReadArguments<Query>,
) => Data | PromiseLike<Data>;

/** The options of a provider whose `parse` gives it the type of its data. */
export type ParsedOptions<P, Query> = Omit<ProviderOptions<Parsed<P>, Query>, "parse"> & {
  parse: P;
};

async function fetchWithRetries(
  fetcher: Fetcher<unknown>,
  args: ReadArguments,
  options: RetryOptions,
): Promise<unknown> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await fetcher(args);
    } catch (error) {
      if (!(attempt <= options.retries!) || args.signal.aborted) throw error;
      if (options.retryIf && !(await mayRetry(options, error, attempt))) throw error;
      await delay(delayBefore(options, error, attempt), args.signal);
    }
  }
}

class Origin extends Provider {
  readonly #fetcher: Fetcher<unknown>;

  constructor(fetcher: Fetcher<unknown>, options?: Dictionary, query?: Dictionary) {
    super(options, query);
    this.#fetcher = fetcher;
  }

  get "~sealed"(): boolean {
    return true;
  }

  override readMethod(): unknown {
    const cell = cellOf(this);
    const fetcher = this.#fetcher;
    const args = readArguments<Dictionary>(cell);
    return cell.options.retries ? fetchWithRetries(fetcher, args, cell.options) : fetcher(args);
  }

  override createChildMethod(options: Dictionary, query?: Dictionary): Source {
    return new Origin(this.#fetcher, options, query);
  }

  override createTwinMethod(options: Dictionary): Source {
    return this.createChildMethod(options);
  }
}

/**
 * Makes a provider from a function that fetches. The function gets `{ query, signal, context }`, and
 * fails by throwing. Its result is cached for each query until the provider is cleaned.
 *
 * @example
 * const authors = origin(({ signal }) => api.authors({ signal }), { id: "authors" });
 */
export function origin<Raw, P extends Parser<unknown, Raw>, Query = Dictionary>(
  fetcher: Fetcher<Raw, Query>,
  options: ParsedOptions<P, NoInfer<Query>> & RetryOptions,
): Provider<Parsed<P>, Query, RetryOptions>;
export function origin<Data, Query = Dictionary>(
  fetcher: Fetcher<Data, Query>,
  options?: ProviderOptions<NoInfer<Data>, NoInfer<Query>> & RetryOptions,
): Provider<Data, Query, RetryOptions>;
export function origin(fetcher: Fetcher<unknown>, options?: object): Source {
  if (process.env.NODE_ENV !== "production")
    declareOptions(Origin, "retryIf", "retries retryDelay");
  assertFunction(fetcher, "origin", options);
  shareByDefault(Origin);
  return new Origin(fetcher, options as Dictionary);
}
