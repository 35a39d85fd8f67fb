import { HeadwaterError, type Snapshot, type Source } from "@headwater/core";
import { logFailures, type MaybeProvider, providerIn } from "@headwater/core/binding";
import { type App, getCurrentInstance, onServerPrefetch } from "vue";
import { surroundingsOf, useEnvironment } from "./environment";

/** One of a component's reads. */
interface Read {
  twin(): MaybeProvider;
  load(twin: Source): Promise<unknown>;
}

/** A read's provider may depend on another read's data, so each round takes one more such step. */
async function loadAll(reads: Read[]): Promise<void> {
  const tried = new Map<Read, Source>();
  for (let round = 0; round < reads.length; round++) {
    const loads = reads.flatMap((read) => {
      const twin = read.twin();
      if (!twin || tried.get(read) === twin) return [];
      tried.set(read, twin);
      return read.load(twin);
    });
    if (!loads.length) return;
    await Promise.all(loads);
  }
}

/**
 * On a server, after `provideScope(scope, app)`: has each component wait for its reads. Returns a
 * function that gives, after the render, a snapshot of what they showed.
 *
 * @example
 * const getSnapshot = prefetchReads(app);
 * const html = await renderToString(app);
 * const text = serialize(getSnapshot());
 */
export function prefetchReads(app: App): () => Snapshot {
  const surroundings = surroundingsOf(app);
  const { render } = surroundings;
  if (!render) {
    const message = "prefetchReads needs provideScope(createScope(), app) before it";
    throw new HeadwaterError("SCOPE_REQUIRED", undefined, message);
  }
  const readsOf = new WeakMap<object, Read[]>();
  surroundings.prefetch = (provider, respond) => {
    const component = getCurrentInstance();
    if (!component) return;
    if (!readsOf.has(component)) {
      readsOf.set(component, []);
      onServerPrefetch(() => loadAll(readsOf.get(component)!));
    }
    const environment = useEnvironment();
    readsOf.get(component)!.push({
      twin: () => providerIn(environment, provider.value),
      load(twin) {
        const loading = render.load(environment, twin);
        // With no handler the read renders as pending, and the browser tries for itself.
        const log = (): void => logFailures("@headwater/vue", twin)(loading);
        return loading.catch((error: unknown) => respond?.(error) ?? log());
      },
    });
  };
  return render.page.snapshot;
}
