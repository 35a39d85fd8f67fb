import type { DataOf, State } from "@headwater/core";
import { type ComponentType, createElement } from "react";
import { useStateOf } from "../hooks/use-state-of";
import type { MaybeProvider } from "../hooks/value";
import { warnDeprecated } from "../messages";
import type { Brancher, KeyAt, Keys, Prop } from "./injection";
import { type AnyProps, type ProviderOrGetter, wrap } from "./wrap";

type Failure<K extends Keys> = Record<KeyAt<K, 2, "error">, Error>;

/** `choose` gives one position among the fields, the keys and the components alike. */
function branch(
  name: string,
  fields: (keyof State)[],
  choose: (state: State) => number,
  given: unknown,
  keys: Keys | undefined,
): never {
  return ((...components: (ComponentType<AnyProps> | undefined)[]) =>
    wrap(name, components[0], given, function useBranch(provider, props) {
      const state = useStateOf(provider, fields);
      const at = choose(state);
      const Shown = components[at];
      const field = fields[at]!;
      return Shown ? createElement(Shown, { ...props, [keys?.[at] || field]: state[field] }) : null;
    })) as never;
}

/** Shows the second component during every read, the third after a failure, or else the first. */
export function withDataLoadingErrorComponents<
  P extends MaybeProvider,
  Own = unknown,
  const K extends Keys = [],
>(
  provider: ProviderOrGetter<P, Own>,
  keys?: K,
): Brancher<Prop<P, "data", K, 0>, Record<KeyAt<K, 1, "loading">, true>, Failure<K>, Own> {
  const choose = ({ loading, error }: State): number => (loading ? 1 : error ? 2 : 0);
  return branch(
    "WithDataLoadingErrorComponents",
    ["data", "loading", "error"],
    choose,
    provider,
    keys,
  );
}

/** Shows the third component after a failure, the second until data has loaded, or else the first. */
export function withDataLoadedErrorComponents<
  P extends MaybeProvider,
  Own = unknown,
  const K extends Keys = [],
>(
  provider: ProviderOrGetter<P, Own>,
  keys?: K,
): Brancher<Record<KeyAt<K, 0, "data">, DataOf<P>>, Prop<P, "loaded", K, 1>, Failure<K>, Own> {
  const choose = ({ loaded, error }: State): number => (error ? 2 : loaded ? 0 : 1);
  return branch(
    "WithDataLoadedErrorComponents",
    ["data", "loaded", "error"],
    choose,
    provider,
    keys,
  );
}

/** @deprecated Use `withDataLoadingErrorComponents`. */
export function withDataProviderBranch<
  P extends MaybeProvider,
  Own = unknown,
  const K extends Keys = [],
>(
  provider: ProviderOrGetter<P, Own>,
  keys?: K,
): ReturnType<typeof withDataLoadingErrorComponents<P, Own, K>> {
  return (...components) => {
    warnDeprecated("withDataProviderBranch", "withDataLoadingErrorComponents");
    return withDataLoadingErrorComponents(provider, keys)(...components);
  };
}
