import type { HttpResponse } from "../errors/failure";
import { headerOf, type HttpHeaders } from "../request/headers";

/** The last tagged result of a provider, with everything that went into it. */
export interface TaggedResult {
  etag: string;
  value: unknown;
  /** The URL, and the options that turn a response into a result. */
  inputs: readonly unknown[];
}

/** One read that may be answered with 304. */
export class ConditionalRead {
  readonly #inputs: readonly unknown[];
  readonly #known: TaggedResult | undefined;

  /** `last` is taken now: a 304 vouches for the tag that was sent, not for one that came since. */
  constructor(last: TaggedResult | undefined, inputs: readonly unknown[]) {
    this.#inputs = inputs;
    this.#known = last?.inputs.every((input, index) => input === inputs[index]) ? last : undefined;
  }

  get headers(): HttpHeaders | undefined {
    return this.#known && { "If-None-Match": this.#known.etag };
  }

  /** Widens a `validateStatus` to take the 304 that this read asks for. */
  accepting<Validate extends ((status: number) => boolean) | null | undefined>(
    validate: Validate,
  ): Validate | ((status: number) => boolean) {
    return this.#known && validate ? (status) => status === 304 || validate(status) : validate;
  }

  /** The result to keep if the response says that nothing has changed. */
  unchanged(response: HttpResponse): TaggedResult | undefined {
    return response.status === 304 ? this.#known : undefined;
  }

  /** What to remember of a full response. */
  tag(response: HttpResponse, value: unknown): TaggedResult | undefined {
    const etag = headerOf(response.headers, "etag");
    return etag ? { etag, value, inputs: this.#inputs } : undefined;
  }
}
