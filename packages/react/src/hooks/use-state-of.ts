import type { State } from "@headwater/core";
import { createReader, firstStateIn, providerIn, type ReadOptions } from "@headwater/core/binding";
import { useMemo } from "react";
import { PACKAGE } from "../messages";
import { useEnvironment } from "../scope/environment";
import { useFields } from "./use-fields";
import { useTrail } from "./use-trail";
import type { MaybeProvider } from "./value";

/**
 * A provider's state, for the hooks that give fixed fields. It uses the plain reader, so an app
 * with no `useRead` ships no placeholders or polls.
 */
export function useStateOf(
  given: MaybeProvider,
  fields: readonly (keyof State)[],
  settings?: unknown,
): State {
  const options = (
    typeof settings === "function" ? { equals: settings } : settings || undefined
  ) as ReadOptions<never, unknown> | undefined;
  const environment = useEnvironment();
  const provider = providerIn(environment, given);
  const debounce = options?.debounce;
  const trail = useTrail();
  const { subscribe, get } = useMemo(() => {
    const reader = createReader(PACKAGE, provider, trail);
    return { ...reader, subscribe: (onChange: () => void) => reader.subscribe(onChange, debounce) };
  }, [provider, trail, debounce]);
  let first: State | undefined;
  return useFields(subscribe, fields, (isFirst) =>
    get(options, isFirst && provider ? (first ??= firstStateIn(environment, provider)) : undefined),
  );
}
