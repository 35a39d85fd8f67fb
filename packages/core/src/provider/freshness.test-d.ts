import { batch, createScope, derive, enableHotReload, ensure, origin } from "@headwater/core";
import { providers, setAppState } from "@headwater/core";

const count = origin(() => 1, {
  staleTime: 0,
  retries: 3,
  retryIf: (_error, attempt) => attempt < 2,
});
batch((queries: { id: number }[]) => queries, { retries: 1, retryIf: async () => true });
count.config({ staleTime: null });
providers.config({ staleTime: 30_000 });
// @ts-expect-error A staleTime is a number.
origin(() => 1, { staleTime: "30s" });
// @ts-expect-error retryIf must say yes or no.
origin(() => 1, { retryIf: () => "yes" });

ensure(count, { signal: new AbortController().signal }) satisfies Promise<number>;
ensure(derive(({ get }) => `${get(count)}`)) satisfies Promise<string>;
// @ts-expect-error The data keeps its type.
ensure(count) satisfies Promise<string>;
// @ts-expect-error It takes a provider.
void ensure(() => 1);

providers.reset({ refetch: false }).cleanCache();
createScope().reset({ refetch: false });
// @ts-expect-error The option is refetch.
providers.reset({ reload: false });

setAppState({ visible: true });
setAppState({ online: null });
// @ts-expect-error React Native's own status must be turned into a boolean.
setAppState({ visible: "active" });

enableHotReload() satisfies void;
