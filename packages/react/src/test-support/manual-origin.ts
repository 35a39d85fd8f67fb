import { origin, type Provider, type ProviderOptions } from "@headwater/core";
import { act } from "@testing-library/react";

/** One call of an origin's function, which the test answers. */
export interface Request {
  readonly query: Record<string, unknown>;
  readonly signal: AbortSignal;
  readonly context: unknown;
  resolve(data: unknown): Promise<void>;
  reject(reason: unknown): Promise<void>;
}

/** Runs `work`, then lets promises and React come to rest. */
export const settle = (work?: () => unknown): Promise<void> =>
  act(async () => {
    work?.();
    for (let hop = 0; hop < 50; hop++) await undefined;
  });

/** An origin whose requests stay open until the test settles them. */
export function manualOrigin(options?: ProviderOptions<unknown, Record<string, unknown>>): {
  provider: Provider<unknown, Record<string, unknown>, unknown>;
  requests: Request[];
} {
  const requests: Request[] = [];
  const provider = origin<unknown>(
    ({ query, signal, context }) =>
      new Promise((resolve, reject) => {
        requests.push({
          query,
          signal,
          context,
          resolve: (data) => settle(() => resolve(data)),
          reject: (reason) => settle(() => reject(reason)),
        });
      }),
    options,
  );
  return { provider, requests };
}
