import type { DataOf } from "@headwater/core";
import {
  type AnyReadOptions,
  createStatusReader,
  type ExtendState,
  providerIn,
  type StatusReader,
  type UseReadOptions,
} from "@headwater/core/binding";
import { useEffect, useMemo, useRef, useState } from "react";
import { PACKAGE } from "../messages";
import { useEnvironment } from "../scope/environment";
import { useFields } from "./use-fields";
import { useTrail } from "./use-trail";
import type { MaybeProvider, ReadResult } from "./value";

/** A reader, with what a component needs to subscribe to it. */
interface Subscription {
  readonly reader: StatusReader;
  subscribe(onChange: () => void): () => void;
  /** Has React look at the state again. Set from the first subscription on. */
  recheck?: () => void;
}

/** A spread reads each field that it copies, and would make a prop of it. These are left out. */
const NOT_SPREAD = ["status", "items"];

/** A provider's state, with `extras`, whose fields note that they were read. */
export function useTracked(
  given: MaybeProvider,
  options: AnyReadOptions | undefined,
  extend?: ExtendState,
  extras?: object,
): object {
  const environment = useEnvironment();
  const provider = providerIn(environment, given);
  const debounce = options?.debounce;
  const [used] = useState<string[]>([]);
  const trail = useTrail();
  // Set while rendering, since a field may first be read in this very render.
  const latest = useRef(options);
  latest.current = options;

  const subscription = useMemo(() => {
    const reader = createStatusReader(PACKAGE, environment, provider, trail, extend);
    const made: Subscription = {
      reader,
      subscribe: (onChange) =>
        reader.subscribe((made.recheck = onChange), { ...latest.current, debounce }),
    };
    return made;
  }, [environment, provider, trail, extend, debounce]);
  const { reader } = subscription;
  const state = useFields(subscription.subscribe, used, (isFirst) => reader.get(options, isFirst));
  useEffect(() => reader.update(options));

  // A new object for each state, which is how memoised code learns of a change.
  return useMemo(() => {
    const values: Record<string, unknown> = { ...state };
    const take = (field: string): unknown => {
      if (used.includes(field)) return values[field];
      used.push(field);
      if (subscription.recheck) {
        // First read after mounting, perhaps by a handler: it may have changed with no render.
        values[field] = reader.get(latest.current)[field as "data"];
        void Promise.resolve().then(subscription.recheck);
      }
      return values[field];
    };
    const fields: PropertyDescriptorMap = { refresh: { value: reader.refresh } };
    for (const field in values) {
      const enumerable = !NOT_SPREAD.includes(field) || field in (provider ? provider.state : {});
      fields[field] = { enumerable, get: () => take(field) };
    }
    return Object.defineProperties({ ...extras }, fields);
  }, [state, provider, reader, subscription, used, extras]);
}

/**
 * Shows a provider in a component. It fetches the data if need be, and gives `{ status, data,
 * loading, loaded, error, refresh }`. The component renders again only when a field that it has
 * read changes. Pass `null` to fetch nothing.
 *
 * @example
 * const { data, error } = useRead(search.query({ text }), { keepPrevious: true, debounce: 200 });
 */
export function useRead<P extends MaybeProvider, Selected = DataOf<P>>(
  provider: P,
  options?: UseReadOptions<DataOf<P>, Selected>,
): ReadResult<P, NoInfer<Selected>> {
  return useTracked(provider, options as AnyReadOptions) as never;
}
