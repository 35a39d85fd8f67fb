import {
  type AnyReadOptions,
  type MaybeGetter,
  type MaybeProvider,
  observeRead,
  type Parcel,
  type ReadKind,
  type ServerOptions,
  valueOf,
  withGetters,
} from "@headwater/core/binding";
import {
  createComputed,
  createMemo,
  createResource,
  createSignal,
  getListener,
  onCleanup,
  onMount,
  sharedConfig,
  untrack,
} from "solid-js";
import { isServer } from "solid-js/web";
import { createTrigger, flush, queue } from "./changes";
import { PACKAGE, useEnvironment } from "./scope";
import { createSuspender } from "./suspense";

/** Options of any data. */
export type AnyOptions = MaybeGetter<(AnyReadOptions & ServerOptions) | undefined>;

/** Follows a provider until the calling owner is disposed of. */
export function useFields(
  provider: () => MaybeProvider,
  options: AnyOptions,
  kind: ReadKind,
): object {
  const outer = useEnvironment();
  const { transfer } = outer;
  const [track, trigger] = createTrigger();
  const [isMounted, setMounted] = createSignal(!isServer && !sharedConfig.context);
  onMount(() => setMounted(true));

  // What the server loads for this read. Solid sends it along, and gives it to a hydrating browser.
  const [sent] = createResource<Parcel[] | undefined, MaybeProvider | true>(
    () => !isServer || transfer?.wanted(outer, provider(), valueOf(options)),
    (twin) => (twin && twin !== true ? transfer!.load(twin) : undefined),
  );
  // While the server is still streaming the data, the browser mustn't ask for it too.
  const isLive = (): boolean => isMounted() && !sent.loading;
  let received: typeof outer | undefined;
  const observer = observeRead(
    {
      name: PACKAGE,
      get environment() {
        const parcels = sent.state === "ready" && sent();
        return parcels && transfer
          ? (received ??= transfer.receive(outer, parcels, isServer))
          : outer;
      },
      isLive,
      track,
      trigger: () => queue(trigger),
      untrack,
    },
    provider,
    () => valueOf(options),
    kind,
  );
  // Not an effect, which `Suspense` would hold back until the data that it is to read had come.
  createComputed(() => untrack(observer.prepare()));
  onCleanup(observer.stop);

  const state = createMemo(() => observer.get());
  const memos = new Map(
    kind.fields.map((name) => [name, createMemo(() => state()[name as "data"])]),
  );
  const suspend = createSuspender(
    () => isLive() && state().status === "pending" && state().data === undefined,
  );

  const fields = withGetters(kind.fields, (name) => {
    // A server works out no memo twice, and can correct no field after the HTML has gone.
    if (isServer) return (sent(), observer.get()[name as "data"]);
    if (!getListener()) flush();
    if (name === "data" || name === "items") suspend();
    return memos.get(name)!();
  });
  return Object.assign(fields, observer.actions);
}
