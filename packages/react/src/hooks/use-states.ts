import type { Source, State } from "@headwater/core";
import type { watch } from "@headwater/core/addon";
import { type Falsy, logFailures, type Trail } from "@headwater/core/binding";
import { useEffect, useState, useSyncExternalStore } from "react";
import { PACKAGE } from "../messages";
import { useTrail } from "./use-trail";

type Providers = readonly (Source | Falsy)[];

interface Watches {
  subscribe(onChange: () => void): () => void;
  /** Watches just these. Those that stay aren't read again, and keep their requests. */
  update(providers: Providers): void;
}

function createWatches(follow: typeof watch, trail: Trail): Watches {
  const stops = new Map<Source, () => void>();
  let listener: (() => void) | undefined;
  const onChange = (): void => listener?.();
  const update = (providers: Providers): void => {
    const wanted = new Set(providers);
    for (const [provider, stop] of stops) {
      if (!wanted.has(provider) && stops.delete(provider)) stop();
    }
    for (const provider of wanted) {
      if (!provider || stops.has(provider)) continue;
      const onRead = logFailures(PACKAGE, provider);
      stops.set(provider, follow(provider, { onChange, onRead, askedAt: trail.shownAt }));
    }
  };
  return {
    update,
    subscribe(given) {
      listener = given;
      return () => update([]);
    },
  };
}

/**
 * Follows a list of providers, and renders again when one of `fields` changes in any. `statesOf`
 * gives their states: for a server's or a hydrating render if its argument is true.
 */
export function useStates(
  providers: Providers,
  fields: readonly string[],
  follow: typeof watch,
  statesOf: (isFirstRender: boolean) => State[],
): State[] {
  const trail = useTrail();
  const [watches] = useState(() => createWatches(follow, trail));
  let rendered: State[] | undefined;
  let changed: State[] | undefined;
  const get = (): State[] => {
    // Once React knows of a change it will render again, so a long list needn't be walked for more.
    if (changed) return changed;
    const states = statesOf(false);
    const differs = (state: State, at: number): boolean =>
      fields.some((field) => !Object.is(state[field as "data"], rendered![at]![field as "data"]));
    rendered ??= states;
    return states !== rendered && states.some(differs) ? (changed = states) : rendered;
  };
  const states = useSyncExternalStore(watches.subscribe, get, () => (rendered ??= statesOf(true)));
  useEffect(() => watches.update(providers));
  return states;
}
