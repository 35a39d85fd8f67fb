import {
  computed,
  DestroyRef,
  effect,
  inject,
  PendingTasks,
  signal,
  untracked,
} from "@angular/core";
import {
  type AnyReadOptions,
  type MaybeGetter,
  type MaybeProvider,
  observeRead,
  type ReadKind,
  type ServerOptions,
  valueOf,
} from "@headwater/core/binding";
import { PAGE } from "./page";
import { injectEnvironment, PACKAGE } from "./scope";
import { injectOutside, signalsOf } from "./signals";

/** Options of any data. */
export type AnyOptions = MaybeGetter<(AnyReadOptions & ServerOptions) | undefined>;

/**
 * Follows a provider until the calling component or injector is destroyed. `provider` isn't called
 * before the first effect or look at a signal, so it may read a required input.
 */
export function injectState(
  provider: () => MaybeProvider,
  options: AnyOptions,
  kind: ReadKind,
): object {
  const page = inject(PAGE);
  const outside = injectOutside();
  const outer = injectEnvironment();
  const environment = signal(outer);
  const changes = signal(0);
  const observer = observeRead(
    {
      name: PACKAGE,
      get environment() {
        return environment();
      },
      isLive: page.isLive,
      track: changes,
      // A provider may change while a template is checked, where a tracked write would throw.
      trigger: () => untracked(() => changes.update((count) => count + 1)),
      untrack: (work) => untracked(() => outside(work)),
    },
    provider,
    () => valueOf(options),
    kind,
  );
  effect(() => outside(() => untracked(observer.prepare())));
  inject(DestroyRef).onDestroy(() => outside(observer.stop));

  const { transfer } = outer;
  if (page.isServer && transfer) {
    const tasks = inject(PendingTasks);
    const wanted = computed(() =>
      outside(() => transfer.wanted(outer, provider(), valueOf(options))),
    );
    effect(() => {
      const twin = wanted();
      if (!twin) return;
      tasks.run(async () => {
        const parcels = await untracked(() => outside(() => transfer.load(twin)));
        for (const parcel of parcels) page.parcels.add(parcel);
        environment.update((last) => transfer.receive(last, parcels, true));
      });
    });
  }

  const state = computed(() => outside(() => observer.get()));
  return { ...signalsOf(state, kind.fields), state, ...observer.actions };
}
