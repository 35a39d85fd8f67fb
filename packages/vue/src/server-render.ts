// How data that loads during a server's render reaches the HTML.
import { addPlugin, type ScopeHandle, type Source, type State } from "@headwater/core";
import {
  type Checkpoint,
  createCheckpoint,
  createPageData,
  type Environment,
  firstStateFrom,
  isReadOnServer,
  type PageData,
} from "@headwater/core/binding";
import { computed, type ComputedRef, type Ref, shallowRef, triggerRef } from "vue";

/** One signal for each scope, since a scope that outlives a render would collect their plugins. */
const signals = /* @__PURE__ */ new WeakMap<ScopeHandle, Ref<unknown>>();

/** A ref that triggers whenever a state in the scope changes. */
function changesIn(scope: ScopeHandle): Ref<unknown> {
  if (!signals.has(scope)) {
    const signal = shallowRef();
    signals.set(scope, signal);
    addPlugin({ changed: () => triggerRef(signal) }, scope);
  }
  return signals.get(scope)!;
}

/** One render's use of one scope. In a browser it is never begun. */
export class ServerRender {
  /** All that the render has loaded and shown. */
  readonly page: PageData = createPageData();
  readonly #scope: ScopeHandle;
  readonly #loads = new Map<Source, Promise<void>>();
  #start: Checkpoint | undefined;

  constructor(scope: ScopeHandle) {
    this.#scope = scope;
  }

  /** What the app loaded before this shows only through a snapshot, which may have left some out. */
  begin(): void {
    this.#start ??= createCheckpoint();
  }

  /** The environment for a read. It is new after each load, so that the read looks again. */
  environmentBelow(outer: Environment): ComputedRef<Environment> {
    const changes = changesIn(this.#scope);
    const sent = (source: Source): State | undefined =>
      outer.firstState?.(source) ??
      (this.#start?.precedes(source) ? this.page.add(source) : this.page.get(source));
    const firstState = (twin: Source): State | undefined => firstStateFrom(twin, sent);
    return computed(() => (void changes.value, { ...outer, firstState }));
  }

  /**
   * Reads a twin unless a snapshot has it. That happens once in a render, so that all its
   * components agree on a failure too.
   */
  async load(outer: Environment, twin: Source): Promise<void> {
    if (outer.firstState?.(twin)?.loaded) return;
    if (!this.#loads.has(twin)) this.#loads.set(twin, this.#read(twin));
    return this.#loads.get(twin);
  }

  async #read(twin: Source): Promise<void> {
    if (!isReadOnServer(twin)) return;
    await twin.read();
    this.page.add(twin);
    // Data that was cached already changes no state.
    triggerRef(changesIn(this.#scope));
  }
}
